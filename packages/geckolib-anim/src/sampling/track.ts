import { getEasing, type Easing } from '../easing/easings.js';
import type { Tween } from '../easing/tween.js';
import type { Channel, Keyframe, KeyframeValue } from '../files/animation.js';
import { FILE_RULES } from '../files/rules.js';
import type { MolangExpression } from '../molang/expression.js';
import { rotationFactor } from '../units.js';
import type { GeckolibVersion } from '../version.js';

/** The columns of a track's table, which has a row for each keyframe. */
export const END = 0;
export const START = 1;
export const SPAN = 2;
export const VALUE = 3;
export const ROW = 6;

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
    this.#convertsOuterPoints = isInSeconds;
    this.isPlain =
      !this.#expressions.some(Boolean) && keyframes.every(({ easing }) => easing === 'linear');

    (isInSeconds ? writeSeconds : writeTicks)(this.table, keyframes);
    for (const [key, { value }] of keyframes.entries()) {
      const folded = value.map((each, axis) =>
        typeof each === 'number' ? each : (each.constant ?? 0) * this.#factor(axis),
      );
      this.table.set(folded, key * ROW + VALUE);
    }
  }

  valueAt(key: number, axis: number): number {
    const expression = this.#expressions[3 * key + axis];
    if (expression === undefined) return this.table[key * ROW + VALUE + axis]!;
    return expression.evaluate() * this.#factor(axis);
  }

  /** Solves a tween that has its easing and progress, for one axis between two keyframes. */
  solve(tween: Tween, fromKey: number, toKey: number, axis: number): void {
    tween.from = this.valueAt(fromKey, axis);
    tween.to = this.valueAt(toKey, axis);
    this.loadArguments(tween, toKey, axis);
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

  /** Before version 5 an expression is not converted here: its degrees are used as radians. */
  #outerPoint(key: number, axis: number): number {
    if (this.#convertsOuterPoints) return this.valueAt(key, axis);
    return evaluate(this.#keyframes[key]!.value[axis]!);
  }

  #factor(axis: number): number {
    return this.isRotation ? rotationFactor(axis) : 1;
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
