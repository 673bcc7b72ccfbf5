import type { Animation, BoneAnimation, Channel, Keyframe } from '../files/animation.js';
import type { GameFile } from '../files/game-file.js';
import { FILE_RULES } from '../files/rules.js';
import { getEasing } from '../easing/easings.js';
import type { GeckolibCode } from './catalog.js';

/** More than the shift of `pre` and `post`, and than the rounding of a length. */
const SLACK_SECONDS = 0.002;

export function isPastTheEnd(seconds: number, { lengthSeconds }: Animation): boolean {
  return seconds > lengthSeconds + SLACK_SECONDS;
}

export function lintKeyframes(
  file: GameFile,
  animation: Animation,
  bone: BoneAnimation,
  channel: Channel,
): void {
  const keyframes = bone[channel];
  const isInTicks = FILE_RULES[file.version].loader === 'ticks';
  for (const [index, keyframe] of keyframes.entries()) {
    const { seconds, easing, args } = keyframe;
    const report = (code: GeckolibCode, message: string, hint?: string): void => {
      const location = { animation: animation.name, bone: bone.name, channel, time: seconds };
      file.reportIn(location, code, keyframe, { message, hint });
    };
    const earlier = keyframes[index - 1];
    if (!earlier && seconds > SLACK_SECONDS) {
      report('late-first-keyframe', 'this first value holds from the start.');
    }
    if (earlier && seconds < earlier.seconds - SLACK_SECONDS) {
      report(
        'unsorted-times',
        'this follows a later keyframe, so the bone jumps.',
        'Sort the keyframes by time.',
      );
    }
    if (isPastTheEnd(seconds, animation))
      report('past-the-end', 'this keyframe lies after the end.');
    // The first keyframe has nothing to ease from, and at time 0 its easing is never used.
    if (keyframe.lengthTicks <= 0) continue;

    const [steps] = args;
    if (easing === 'step' && typeof steps === 'number' && steps < 2) {
      report(
        'render-crash',
        `the easing step with ${steps} as its argument crashes the game when it is played.`,
        'Set "easingArgs" to [2] or more.',
      );
    } else if (easing === 'step' && steps === undefined) {
      report('default-step', 'the easing step jumps half way at half time. It does not hold.');
    } else if (easing === 'easeInQuint' && getEasing(easing, file.version).curve !== 'Quint') {
      report('miswired-easing', 'easeInQuint uses the fourth power, not the fifth.');
    } else if (easing === 'catmullrom') {
      report('catmullrom-curve', 'the curve has a corner at each keyframe, unlike in the editor.');
      const outerPoints = [earlier ?? keyframe, keyframes[index + 1] ?? keyframe];
      if (isInTicks && channel === 'rotation' && outerPoints.some(hasExpression)) {
        report(
          'catmullrom-expression',
          'the curve takes the degrees of a neighbouring expression for radians.',
          'Use numbers, or another easing.',
        );
      }
    }
  }
}

function hasExpression({ value }: Keyframe): boolean {
  return value.some((each) => typeof each !== 'number' && each.constant !== 0);
}
