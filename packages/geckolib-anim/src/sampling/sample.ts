import type { Animation, BoneAnimation, Channel } from '../files/animation.js';
import { FILE_RULES } from '../files/rules.js';
import type { BakedGeoModel } from '../model/model.js';
import { Pose } from '../model/pose.js';
import { mapAxes, TICKS_PER_SECOND, type Vector3 } from '../units.js';
import { Clip } from './clip.js';
import { Sampler } from './sampler.js';
import { Track } from './track.js';

/**
 * One channel's value at a tick, without any controller; undefined if it has no keyframes.
 * A rotation is in radians, without the bone's rest rotation.
 */
export function sampleChannel(
  animation: Animation,
  bone: string,
  channel: Channel,
  tick: number,
): Vector3 | undefined {
  const found = animation.bones.find(({ name }) => name === bone);
  return found && channelReader(animation, found, channel)?.(tick);
}

/** Packs a channel once, to read it at many ticks. They must not decrease. */
export function channelReader(
  animation: Animation,
  bone: BoneAnimation,
  channel: Channel,
): ((tick: number) => Vector3) | undefined {
  if (bone[channel].length === 0) return undefined;
  const out = new Float32Array(3);
  const read = tracksReader(animation, [new Track(bone[channel], channel, animation.version)], out);
  return (tick) => {
    read(tick);
    return mapAxes((axis) => out[axis]!);
  };
}

/** A model's pose at a tick of an animation, without any controller: nothing loops or blends. */
export function samplePose(geometry: BakedGeoModel, animation: Animation, tick: number): Pose {
  const pose = new Pose(geometry);
  const rest = pose.transforms.slice();
  const { tracks, turnedRotations } = new Clip(animation, geometry);
  tracksReader(animation, tracks, pose.transforms)(tick);
  for (const at of turnedRotations) {
    for (let axis = at; axis < at + 3; axis++) pose.transforms[axis]! += rest[axis]!;
  }
  return pose;
}

function tracksReader(
  { version, molang, lengthSeconds }: Animation,
  tracks: readonly Track[],
  out: Float32Array,
): (tick: number) => void {
  const sampler = new Sampler();
  const cursors = new Int32Array(tracks.length);
  const isInTicks = FILE_RULES[version].loader === 'ticks';
  return (tick) => {
    const seconds = tick / TICKS_PER_SECOND;
    const clamped = seconds < 0 ? 0 : Math.min(seconds, lengthSeconds);
    sampler.time = isInTicks ? tick : clamped;
    molang.set('query.anim_time', isInTicks ? seconds : clamped);
    for (const [index, track] of tracks.entries()) {
      if (isInTicks) {
        sampler.sampleTicks(track, out, track.at);
      } else {
        cursors[index] = sampler.seekForward(track, cursors[index]!);
        sampler.sampleSeconds(track, cursors[index], out, track.at);
      }
    }
  };
}
