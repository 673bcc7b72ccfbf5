import { toInt } from '@modspec/core';
import { TRANSFORM_SIZE } from '../model/matrix.js';
import type { Rig } from '../playback/rig.js';
import type { Clip } from '../sampling/clip.js';
import type { Track } from '../sampling/track.js';
import { FLOAT_RADIANS_PER_DEGREE } from '../units.js';
import type { Frame } from './frame.js';

/** In place of the time at which a channel's return to rest began. */
const WRITTEN_NOW = Infinity;
const NOT_RETURNING = -Infinity;
const UNSTEADY = -1;

const { fround } = Math;
const FULL_TURN = fround(360 * FLOAT_RADIANS_PER_DEGREE);

/** Where controllers last put each channel of an instance, and its way back to rest from there. */
export class LastPose {
  readonly transforms: Float32Array;
  readonly #returningSince: Float64Array;
  /** The clips sampled in this frame, and after them those of earlier frames. */
  readonly #clips: Clip[] = [];
  #clipCount = 0;
  #hasBlended = false;
  /** How many clips the last frame had, if all else was at rest and they are still the same. */
  #steadyClipCount = UNSTEADY;

  constructor(rest: Float32Array) {
    this.transforms = rest.slice();
    this.#returningSince = new Float64Array(rest.length / 3).fill(NOT_RETURNING);
  }

  /** Writes every track of a clip, at the time that the rig's sampler has. */
  sample(clip: Clip, { sampler, rest }: Rig): void {
    const { transforms } = this;
    const isOverridden = sampler.override !== undefined;
    if (!isOverridden) clip.linear.sample(sampler, transforms);
    for (const track of isOverridden ? clip.tracks : clip.linear.others) {
      sampler.sampleTicks(track, transforms, track.at);
    }
    for (const at of clip.turnedRotations) this.#addRest(at, rest);
    if (this.#clips[this.#clipCount] !== clip) this.#steadyClipCount = UNSTEADY;
    this.#clips[this.#clipCount++] = clip;
  }

  /** Call it after writing a track's value by hand. */
  commit({ at, isRotation }: Track, rest: Float32Array): void {
    this.#returningSince[at / 3] = WRITTEN_NOW;
    this.#steadyClipCount = UNSTEADY;
    this.#hasBlended = true;
    if (isRotation) this.#addRest(at, rest);
  }

  /** Ends a frame by filling the model's pose. What no controller wrote returns to rest. */
  show(frame: Frame): void {
    frame.rig.pose.transforms.set(this.transforms);
    if (this.#clipCount !== this.#steadyClipCount) {
      const isSteady = this.#returnOthers(frame) && !this.#hasBlended;
      this.#steadyClipCount = isSteady ? this.#clipCount : UNSTEADY;
    }
    this.#clipCount = 0;
    this.#hasBlended = false;
  }

  /** Gives whether all the channels that were not written are at rest. */
  #returnOthers(frame: Frame): boolean {
    const since = this.#returningSince;
    for (let index = 0; index < this.#clipCount; index++) {
      for (const channel of this.#clips[index]!.channels) since[channel] = WRITTEN_NOW;
    }
    // Dividing by a reset time of 0 can give NaN even at rest.
    let areAtRest = frame.resetTicks !== 0 || frame.rules.allowsInstantReturn;
    for (let channel = 0; channel < since.length; channel++) {
      if (since[channel] === WRITTEN_NOW) since[channel] = NOT_RETURNING;
      else if (!this.#returnToRest(frame, channel)) areAtRest = false;
    }
    return areAtRest;
  }

  #addRest(at: number, rest: Float32Array): void {
    const { transforms } = this;
    for (let axis = at; axis < at + 3; axis++) transforms[axis]! += rest[axis]!;
  }

  /** Gives whether it has arrived. */
  #returnToRest({ rig, rules, now, resetTicks }: Frame, channel: number): boolean {
    const since = this.#returningSince;
    if (since[channel] === NOT_RETURNING)
      since[channel] = rules.roundsReturnStart ? fround(now) : now;
    const isInstant = resetTicks === 0 && rules.allowsInstantReturn;
    let progress = isInstant ? 1 : Math.min((now - since[channel]!) / resetTicks, 1);

    const at = 3 * channel;
    const { rest } = rig;
    const last = this.transforms;
    if (progress === 0 && rules.skipsFullTurns && at % TRANSFORM_SIZE === 0) {
      for (let axis = at; axis < at + 3; axis++) {
        if (last[axis] === rest[axis] || !looksLikeFullTurns(last[axis]!)) continue;
        last[axis] = rest[axis]!;
        progress = 1;
      }
    }
    const shown = rig.pose.transforms;
    for (let axis = at; axis < at + 3; axis++) {
      shown[axis] = last[axis]! + progress * (rest[axis]! - last[axis]!);
      // Until the end the last pose stays, so a blend that starts earlier jumps back to it.
      if (progress >= 1) last[axis] = shown[axis]!;
    }
    return last[at] === rest[at] && last[at + 1] === rest[at + 1] && last[at + 2] === rest[at + 2];
  }
}

function looksLikeFullTurns(radians: number): boolean {
  const turns = Math.abs(fround(radians / FULL_TURN));
  const toNextTurn = fround(1 - fround(turns - fround(toInt(turns))));
  return toNextTurn === 1 || toNextTurn < 0.026 * turns;
}
