import { didYouMean, jsonAsText, ModspecError, type JsonNode } from '@modspec/core';
import type { GeckolibCode } from '../check/catalog.js';
import { EASING_NAMES, findEasingName, type EasingName } from '../easing/easings.js';
import type { MolangExpression } from '../molang/expression.js';
import type { Molang } from '../molang/molang.js';
import { mapAxes, rotationFactor, TICKS_PER_SECOND } from '../units.js';
import type { Keyframe, KeyframeValue } from './animation.js';
import type { GameFile } from './game-file.js';
import { Fault } from './json.js';
import { locateError, type Location } from './location.js';

/** A keyframe before its neighbours are known. */
export type KeyframeDraft = Omit<Keyframe, 'lengthTicks'>;

export interface ExpressionUse {
  readonly expression: MolangExpression;
  readonly location: Location;
  readonly offset: number;
}

/** What the readers of all versions share while they read one animation. */
export class AnimationReader {
  readonly file: GameFile;
  readonly molang: Molang;
  readonly uses: ExpressionUse[] = [];
  /** What is being read, and so where a fault lies. */
  location: Location;
  /** The first fault that drops the animation but lets the reading go on. */
  deferred: { readonly fault: Fault; readonly location: Location } | undefined;

  constructor(file: GameFile, molang: Molang, animation: string) {
    this.file = file;
    this.molang = molang;
    this.location = { animation };
  }

  moveToTime(time: string): void {
    this.location = { ...this.location, time };
  }

  defer(fault: Fault): void {
    this.deferred ??= { fault, location: this.location };
  }

  /** Reports something that loads, once for each file. */
  warn(code: GeckolibCode, at: { offset: number }, what: string, hint?: string): void {
    this.file.reportIn(this.location, code, at, { message: what, hint });
  }

  compile(text: string, at: JsonNode): MolangExpression {
    try {
      const expression = this.molang.compile(text);
      this.uses.push({ expression, location: this.location, offset: at.offset });
      return expression;
    } catch (error) {
      if (!(error instanceof ModspecError)) throw error;
      if (error.code !== 'molang-invalid') {
        throw locateError(error, this.location, this.file.placeOf(at));
      }
      throw new Fault(at, `"${text}" is no valid Molang. ${error.reason}`, error.hint, 'molang');
    }
  }

  /** A vector, with the numbers of a rotation turned into radians. */
  toVector(valueOf: (axis: number) => KeyframeValue): Keyframe['value'] {
    const isRotation = this.location.channel === 'rotation';
    return mapAxes((axis) => {
      const value = valueOf(axis);
      return isRotation && typeof value === 'number' ? value * rotationFactor(axis) : value;
    });
  }

  /** An unknown name, or anything but a string, is linear. */
  readEasing(node: JsonNode | undefined): EasingName {
    const written = jsonAsText(node);
    if (!node || written === undefined) return 'linear';
    const name = findEasingName(written);
    if (name) return name;
    const what = `there is no easing "${written}", so the keyframe is linear unless a mod adds it.`;
    this.warn('unknown-easing', node, what, didYouMean(written, EASING_NAMES));
    return 'linear';
  }
}

export function linkKeyframes(drafts: readonly KeyframeDraft[]): Keyframe[] {
  return drafts.map(({ seconds, value, easing, args, offset }, index) => ({
    seconds,
    lengthTicks: (seconds - (drafts[index - 1]?.seconds ?? 0)) * TICKS_PER_SECOND,
    value,
    easing,
    // Its outer points come from the keyframes around it.
    args: easing === 'catmullrom' ? [] : args,
    offset,
  }));
}
