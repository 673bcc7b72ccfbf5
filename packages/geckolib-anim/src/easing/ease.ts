import { getVersion, type VersionOptions } from '../version.js';
import { getEasing, type EasingName } from './easings.js';
import { Tween } from './tween.js';

export interface EaseOptions extends VersionOptions {
  /** The default is 0. */
  readonly from?: number;
  /** The default is 1. */
  readonly to?: number;
  /** A keyframe's `easingArgs`. For `catmullrom`, the points before and after. */
  readonly args?: readonly number[];
}

/**
 * The value at some progress, from 0 to 1, on the way between two values.
 * @throws ModspecError `bad-step-count` for `step` with fewer than 2 steps.
 */
export function ease(name: EasingName, progress: number, options: EaseOptions = {}): number {
  const { from = 0, to = 1, args = [] } = options;
  const version = getVersion(options);
  const [firstArgument = 0, secondArgument = 0] = args;
  const tween = Object.assign(new Tween(), { progress, from, to, firstArgument, secondArgument });
  tween.easing = getEasing(name, version);
  tween.argumentCount = args.length;
  tween.solve();
  const roundsEnd = version !== '5.5.3' && name !== 'catmullrom';
  return progress >= 1 && roundsEnd ? Math.fround(tween.value) : tween.value;
}
