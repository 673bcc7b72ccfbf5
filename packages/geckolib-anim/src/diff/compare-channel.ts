import { ModspecError } from '@modspec/core';
import type { Animation, BoneAnimation, Channel, Keyframe } from '../files/animation.js';
import { getEasing } from '../easing/easings.js';
import { locateError } from '../files/location.js';
import { channelReader } from '../sampling/sample.js';
import { ENDLESS, mapAxes, rotationFactor, TICKS_PER_SECOND, type Vector3 } from '../units.js';

/** The moment at which a channel differs most. Values are in the file's units: degrees, pixels. */
export interface ChannelDifference {
  readonly cause: 'keyframes-lost' | 'keyframes-gained' | 'easing' | 'value';
  readonly seconds: number;
  readonly from: Vector3;
  readonly to: Vector3;
  /** The greatest of the three axes. */
  readonly difference: number;
}

export interface Side {
  readonly animation: Animation;
  readonly bone: BoneAnimation;
}

/** The smallest difference that counts as visible. */
const VISIBLE: Readonly<Record<Channel, number>> = { rotation: 0.5, position: 0.05, scale: 0.01 };
/** Shorter stretches, such as that between `pre` and `post`, pass within a frame. */
const SHORTEST_STRETCH_SECONDS = 0.01;
/** How long an endless animation is followed past its last keyframe. */
const TAIL_SECONDS = 4;

/** Undefined if nothing would be seen. */
export function compareChannel(
  before: Side,
  after: Side,
  channel: Channel,
): ChannelDifference | undefined {
  const [readBefore, readAfter] = [readerOf(before, channel), readerOf(after, channel)];
  const keyframes = [...before.bone[channel], ...after.bone[channel]];
  const length = Math.min(before.animation.lengthSeconds, after.animation.lengthSeconds);
  let worst: Omit<ChannelDifference, 'cause'> | undefined;
  for (const seconds of chooseTimes(keyframes, length)) {
    const [from, to] = [readBefore(seconds), readAfter(seconds)];
    const difference = Math.max(...mapAxes((axis) => gap(from[axis], to[axis])));
    if (difference > (worst?.difference ?? VISIBLE[channel]))
      worst = { seconds, from, to, difference };
  }
  return worst && { cause: findCause(before, after, channel), ...worst };
}

/** A value that the game would throw on is NaN. */
function readerOf({ animation, bone }: Side, channel: Channel): (seconds: number) => Vector3 {
  const read = channelReader(animation, bone, channel);
  return (seconds) => {
    try {
      animation.molang.machine.dice.limitTotal();
      const value =
        read?.(seconds * TICKS_PER_SECOND) ?? mapAxes(() => (channel === 'scale' ? 1 : 0));
      return channel === 'rotation'
        ? mapAxes((axis) => value[axis] / rotationFactor(axis) + 0)
        : value;
    } catch (error) {
      if (!(error instanceof ModspecError)) throw error;
      if (error.code !== 'limit-exceeded') return mapAxes(() => Number.NaN);
      throw locateError(error, { animation: animation.name, bone: bone.name, channel });
    }
  };
}

function gap(from: number, to: number): number {
  if (Object.is(from, to)) return 0;
  return Number.isNaN(from - to) ? Infinity : Math.abs(from - to);
}

/** About every tick, inside each stretch between keyframes. */
function* chooseTimes(keyframes: readonly Keyframe[], length: number): Generator<number> {
  if (keyframes.length === 0) return;
  const times = keyframes
    .map(({ seconds }) => seconds)
    .filter((seconds) => seconds > 0 && seconds < length);
  times.sort((left, right) => left - right);
  times.push(length === ENDLESS ? (times.at(-1) ?? 0) + TAIL_SECONDS : length);
  let start = 0;
  for (const end of times) {
    const span = end - start;
    const count =
      span < SHORTEST_STRETCH_SECONDS ? 0 : Math.min(Math.ceil(span * TICKS_PER_SECOND) + 3, 80);
    for (let index = 0; index < count; index++) yield start + (span * (index + 0.5)) / count;
    start = end;
  }
}

function findCause(before: Side, after: Side, channel: Channel): ChannelDifference['cause'] {
  if (after.bone[channel].length === 0) return 'keyframes-lost';
  if (before.bone[channel].length === 0) return 'keyframes-gained';
  const curves = ({ bone, animation }: Side): string =>
    bone[channel].map(({ easing }) => getEasing(easing, animation.version).curve).join();
  return curves(before) === curves(after) ? 'value' : 'easing';
}
