import { CHANNELS, GECKOLIB_VERSIONS } from '@modspec/geckolib-anim';
import type { Animation, Keyframe, KeyframeValue, Marker } from '@modspec/geckolib-anim';
import { defineKind } from '@modspec/spec';
import * as z from 'zod';
import { readAnimations, source } from './fields.js';

export const load = defineKind({
  versions: GECKOLIB_VERSIONS,
  given: z.strictObject({ animations: source }),
  run(input) {
    const { animations, dropped } = readAnimations(input, input.given.animations);
    return {
      loaded: [...animations.keys()],
      dropped: [...dropped.keys()],
      animations: new Map([...animations].map(([name, each]) => [name, describeAnimation(each)])),
    };
  },
});

/** Spec files have times in each version's own unit. */
function describeAnimation(animation: Animation): unknown {
  const { bones, loop, sounds, particles, instructions } = animation;
  const isInSeconds = animation.version === '5.5.3';
  const describeMarker = ({ seconds, tick, ...content }: Marker): unknown => ({
    at: isInSeconds ? seconds : tick,
    ...content,
    ...(isInSeconds && 'locator' in content && { locator: content.locator ?? null }),
  });
  const describeKeyframe = ({ seconds, lengthTicks, value, easing, args }: Keyframe): unknown => ({
    ...(isInSeconds ? { time: seconds } : { length: lengthTicks }),
    value: value.map(describeValue),
    easing: easing.toLowerCase(),
    ...(args.length > 0 && { args: args.map(describeValue) }),
  });
  return {
    length: isInSeconds ? animation.lengthSeconds : animation.lengthTicks,
    loop,
    boneCount: bones.length,
    keyframeCount: bones.flatMap((bone) => CHANNELS.flatMap((channel) => bone[channel])).length,
    bones: new Map(
      bones.map((bone) => [
        bone.name,
        new Map(CHANNELS.map((channel) => [channel, bone[channel].map(describeKeyframe)])),
      ]),
    ),
    sounds: sounds.map(describeMarker),
    particles: particles.map(describeMarker),
    instructions: instructions.map(describeMarker),
  };
}

function describeValue(value: KeyframeValue): number | 'molang' {
  return typeof value === 'number' ? value : 'molang';
}
