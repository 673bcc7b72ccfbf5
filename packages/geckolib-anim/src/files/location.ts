import { ModspecError, type Place } from '@modspec/core';
import type { Channel } from './animation.js';

/** A place in an animation file, in the words of its author. */
export interface Location {
  readonly animation: string;
  readonly bone?: string;
  readonly channel?: Channel;
  /** The keyframe's time in seconds, as written. */
  readonly time?: string | number;
}

/** Such as `animation "walk", bone "leg", rotation at 0.5 s`. */
export function describeLocation({ animation, bone, channel, time }: Location): string {
  const parts = [`animation "${animation}"`, bone !== undefined && `bone "${bone}"`, channel];
  const seconds = typeof time === 'number' ? Number(time.toFixed(4)) : time;
  const moment = Number.isNaN(Number(seconds)) ? ` at "${seconds}"` : ` at ${seconds} s`;
  return parts.filter(Boolean).join(', ') + (time === undefined ? '' : moment);
}

/** Says where an error of Molang arose, which Molang itself cannot know. */
export function locateError(
  { code, reason, hint }: ModspecError,
  location: Location,
  place?: Place,
): ModspecError {
  return new ModspecError(code, `In ${describeLocation(location)}: ${reason}`, { place, hint });
}
