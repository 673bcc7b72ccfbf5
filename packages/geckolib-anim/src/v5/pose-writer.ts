import { LINEAR, type Easing } from '../easing/easings.js';
import { TRANSFORM_SIZE } from '../model/matrix.js';
import { Pose } from '../model/pose.js';
import type { Rig } from '../playback/rig.js';
import { FLOAT_DEGREES_PER_RADIAN, FLOAT_RADIANS_PER_DEGREE, wrapDegrees } from '../units.js';
import type { Playhead } from './playhead.js';
import type { Point } from './point.js';

const { fround } = Math;
const ROTATION = 0;
const SCALE = 6;

/** Lets one controller after another write its bones. Rotations are without the bones' own. */
export class PoseWriter {
  readonly snapshot: Pose;
  readonly #rig: Rig;
  readonly #neutral: Float32Array;
  /** One channel, on its way to the snapshot. */
  readonly #value = new Float32Array(3);
  #override: Easing | undefined;
  #isAdditive = false;
  #blendProgress = 0;

  constructor(rig: Rig) {
    this.#rig = rig;
    this.snapshot = new Pose(rig.geometry);
    this.#neutral = rig.rest.map((_, at) => neutralAt(at));
    this.clear();
  }

  clear(): void {
    this.snapshot.transforms.set(this.#neutral);
  }

  /** Ends a frame by filling the model's pose, as the renderer does. */
  show(): void {
    const { rest, pose } = this.#rig;
    const shown = pose.transforms;
    shown.set(this.snapshot.transforms);
    for (let at = 0; at < shown.length; at += TRANSFORM_SIZE) {
      shown[at]! += rest[at]!;
      shown[at + 1]! += rest[at + 1]!;
      shown[at + 2]! += rest[at + 2]!;
    }
  }

  /** Writes all three channels of every bone that is named, and so blanks earlier controllers. */
  write(playhead: Playhead, override: Easing | undefined, isAdditive: boolean): void {
    const { point, fromPoint, timeline, time } = playhead;
    if (!point || !timeline) return;
    this.#override = override;
    this.#isAdditive = isAdditive;
    const { kind, start } = timeline.segmentAt(playhead);
    if (kind === 'animation' || Number.isNaN(time - start)) return this.#writeValues(point);

    this.#blendProgress = Math.min(1, (time - start) / timeline.blendSeconds);
    for (const bone of point.clip.bones) {
      for (let at = bone * TRANSFORM_SIZE; at < (bone + 1) * TRANSFORM_SIZE; at += 3) {
        // Without a point to come from, even a lead-in fades out.
        if (fromPoint) this.#blendIn(fromPoint, point, at);
        else this.#fadeOut(point, at);
      }
    }
    if (!fromPoint) return;
    for (const bone of fromPoint.clip.bones) {
      if (point.clip.bones.has(bone)) continue;
      for (let at = bone * TRANSFORM_SIZE; at < (bone + 1) * TRANSFORM_SIZE; at += 3) {
        this.#fadeOut(fromPoint, at);
      }
    }
  }

  #writeValues({ clip: { tracks, blanks }, cursors, seconds }: Point): void {
    const { sampler } = this.#rig;
    const { transforms } = this.snapshot;
    const isAdditive = this.#isAdditive;
    sampler.time = seconds;
    sampler.override = this.#override;
    for (let index = 0; index < tracks.length; index++) {
      const track = tracks[index]!;
      const out = isAdditive ? this.#value : transforms;
      sampler.sampleSeconds(track, cursors[index]!, out, isAdditive ? 0 : track.at);
      if (isAdditive) this.#put(track.at);
    }
    for (const at of blanks) {
      this.#readNeutral(at);
      this.#put(at);
    }
  }

  #fadeOut(point: Point, at: number): void {
    const { tween } = this.#rig.sampler;
    this.#read(point, this.#override, at);
    tween.easing = this.#override ?? LINEAR;
    tween.progress = this.#blendProgress;
    tween.argumentCount = 0;
    for (let axis = 0; axis < 3; axis++) {
      this.#startTween(at, axis);
      tween.to = this.#isAdditive ? this.snapshot.transforms[at + axis]! : neutralAt(at);
      tween.solve();
      this.#value[axis] = tween.value;
    }
    this.#put(at);
  }

  #blendIn(fromPoint: Point, { clip, cursors }: Point, at: number): void {
    const index = clip.trackAt.get(at);
    if (index === undefined) {
      this.#readNeutral(at);
      return this.#put(at);
    }
    const { tween } = this.#rig.sampler;
    const track = clip.tracks[index]!;
    const key = Math.max(cursors[index]!, 0);
    this.#read(fromPoint, fromPoint.override, at);
    tween.easing = this.#override ?? track.easings[key]!;
    tween.progress = this.#blendProgress;
    for (let axis = 0; axis < 3; axis++) {
      this.#startTween(at, axis);
      tween.to = track.valueAt(Math.max(key - 1, 0), axis);
      track.loadArguments(tween, key, axis);
      tween.solve();
      this.#value[axis] = tween.value;
    }
    this.#put(at);
  }

  /** A blend starts from a rotation within half a turn. */
  #startTween(at: number, axis: number): void {
    const value = this.#value[axis]!;
    this.#rig.sampler.tween.from =
      at % TRANSFORM_SIZE === ROTATION
        ? wrapDegrees(value * FLOAT_DEGREES_PER_RADIAN) * FLOAT_RADIANS_PER_DEGREE
        : value;
  }

  #read({ clip, cursors, seconds }: Point, override: Easing | undefined, at: number): void {
    const index = clip.trackAt.get(at);
    if (index === undefined) return this.#readNeutral(at);
    const { sampler } = this.#rig;
    sampler.time = seconds;
    sampler.override = override;
    sampler.sampleSeconds(clip.tracks[index]!, cursors[index]!, this.#value, 0);
  }

  #readNeutral(at: number): void {
    const value = this.#value;
    value[0] = value[1] = value[2] = neutralAt(at);
  }

  #put(at: number): void {
    const held = this.snapshot.transforms;
    const channel = at % TRANSFORM_SIZE;
    for (let axis = 0; axis < 3; axis++) {
      const value = this.#value[axis]!;
      if (!this.#isAdditive) held[at + axis] = value;
      else if (channel === SCALE) held[at + axis]! *= value;
      // The rest rotation is taken off though it was never added, which cancels it.
      else held[at + axis] = value + fround(held[at + axis]! - this.#rig.rest[at + axis]!);
    }
  }
}

function neutralAt(at: number): number {
  return at % TRANSFORM_SIZE >= SCALE ? 1 : 0;
}
