import { getEasing, type Easing } from '../easing/easings.js';
import type { Tween } from '../easing/tween.js';
import type { Channel, Keyframe, KeyframeValue } from '../files/animation.js';
import { FILE_RULES } from '../files/rules.js';
import type { MolangExpression } from '../molang/expression.js';
import { mapAxes, rotationFactor, type Vector3 } from '../units.js';
import type { GeckolibVersion } from '../version.js';

/** The columns of a track's table, which has a row for each keyframe. */
export const COLUMNS = { END: 0, START: 1, SPAN: 2, VALUE: 3, ROW: 6 } as const;
const { VALUE, ROW } = COLUMNS;

const TO_RADIANS = mapAxes(rotationFactor);
const UNCHANGED = mapAxes(() => 1);

/** A channel's keyframes, packed for sampling. It has at least one. */
export class Track {
  /** Where its x, y and z lie in a pose's transforms. */
  readonly at: number;
  readonly isRotation: boolean;
  readonly lastKey: number;
  /** In ticks for versions 3 and 4, and in seconds for 5. */
  readonly table: Float64Array;
  /** All constant and linear, so the table alone is enough. */
  readonly isPlain: boolean;
  readonly easings: readonly Easing[];
  readonly #keyframes: readonly Keyframe[];
  /** Three for each keyframe; undefined where the table has the value. */
  readonly #expressions: readonly (MolangExpression | undefined)[];
  readonly #factors: Vector3;
  readonly #hasArguments: boolean;
  readonly #convertsOuterPoints: boolean;

  constructor(keyframes: readonly Keyframe[], channel: Channel, version: GeckolibVersion, at = 0) {
    const isInSeconds = FILE_RULES[version].loader === 'seconds';
    this.at = at;
    this.isRotation = channel === 'rotation';
    this.lastKey = keyframes.length - 1;
    this.table = new Float64Array(keyframes.length * ROW);
    this.easings = keyframes.map(({ easing }) => getEasing(easing, version));
    this.#keyframes = keyframes;
    this.#expressions = keyframes.flatMap(({ value }) => value.map(variablePart));
    this.#factors = this.isRotation ? TO_RADIANS : UNCHANGED;
    this.#hasArguments = keyframes.some(
      ({ easing, args }) => easing === 'catmullrom' || args.length > 0,
    );
    this.#convertsOuterPoints = isInSeconds;
    this.isPlain =
      !this.#expressions.some(Boolean) && keyframes.every(({ easing }) => easing === 'linear');

    (isInSeconds ? writeSeconds : writeTicks)(this.table, keyframes);
    for (const [key, { value }] of keyframes.entries()) {
      const folded = value.map((each, axis) =>
        typeof each === 'number' ? each : (each.constant ?? 0) * this.#factors[axis]!,
      );
      this.table.set(folded, key * ROW + VALUE);
    }
  }

  valueAt(key: number, axis: number): number {
    return this.table[this.#refresh(key, axis)]!;
  }

  /** Solves a tween that has its easing and progress, for one axis between two keyframes. */
  solve(tween: Tween, fromKey: number, toKey: number, axis: number): void {
    const { table } = this;
    tween.from = table[this.#refresh(fromKey, axis)]!;
    tween.to = table[this.#refresh(toKey, axis)]!;
    if (this.#hasArguments) this.loadArguments(tween, toKey, axis);
    else tween.argumentCount = 0;
    tween.solve();
  }

  /** A controller's easing override gets the keyframe's arguments too, whatever they were for. */
  loadArguments(tween: Tween, key: number, axis: number): void {
    const { easing, args } = this.#keyframes[key]!;
    if (easing === 'catmullrom') {
      tween.argumentCount = 2;
      tween.firstArgument = this.#outerPoint(Math.max(key - 1, 0), axis);
      tween.secondArgument = this.#outerPoint(Math.min(key + 1, this.lastKey), axis);
      return;
    }
    tween.argumentCount = args.length;
    if (args.length > 0) tween.firstArgument = evaluate(args[0]!);
    if (args.length > 1) tween.secondArgument = evaluate(args[1]!);
  }

  /** Evaluates a value's expression, if it has one, into the table. Gives the value's cell. */
  #refresh(key: number, axis: number): number {
    const cell = key * ROW + VALUE + axis;
    const expression = this.#expressions[3 * key + axis];
    if (expression === undefined) return cell;
    expression.evaluateInto(this.table, cell);
    this.table[cell]! *= this.#factors[axis]!;
    return cell;
  }

  /** Before version 5 an expression is not converted here: its degrees are used as radians. */
  #outerPoint(key: number, axis: number): number {
    if (this.#convertsOuterPoints) return this.valueAt(key, axis);
    return evaluate(this.#keyframes[key]!.value[axis]!);
  }
}

function evaluate(value: KeyframeValue): number {
  return typeof value === 'number' ? value : value.evaluate();
}

function variablePart(value: KeyframeValue): MolangExpression | undefined {
  return typeof value === 'number' || value.constant !== undefined ? undefined : value;
}

/** The game sums lengths. Their running maximum finds the same keyframe, and is sorted. */
function writeTicks(table: Float64Array, keyframes: readonly Keyframe[]): void {
  let sum = 0;
  let greatest = -Infinity;
  for (const [key, { lengthTicks }] of keyframes.entries()) {
    sum += lengthTicks;
    if (sum > greatest) greatest = sum;
    table.set([greatest, sum - lengthTicks, lengthTicks], key * ROW);
  }
}

function writeSeconds(table: Float64Array, keyframes: readonly Keyframe[]): void {
  let start = 0;
  for (const [key, { seconds }] of keyframes.entries()) {
    table.set([seconds, start, seconds - start], key * ROW);
    start = seconds;
  }
}
