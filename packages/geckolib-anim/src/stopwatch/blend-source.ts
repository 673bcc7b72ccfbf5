import { LINEAR } from '../easing/easings.js';
import { TRANSFORM_SIZE } from '../model/matrix.js';
import type { Rig } from '../playback/rig.js';
import type { Clip } from '../sampling/clip.js';
import type { LastPose } from './last-pose.js';

/** The pose that a controller's transition starts from. Bones stay in it from earlier times. */
export class BlendSource {
  readonly #transforms: Float32Array;
  readonly #hasBone: Uint8Array;

  constructor({ rest, geometry }: Rig) {
    this.#transforms = new Float32Array(rest.length);
    this.#hasBone = new Uint8Array(geometry.bones.length);
  }

  capture(clip: Clip, { transforms }: LastPose, { rest }: Rig): void {
    for (const bone of clip.bones) {
      this.#hasBone[bone] = 1;
      for (let offset = 0; offset < TRANSFORM_SIZE; offset++) {
        const at = bone * TRANSFORM_SIZE + offset;
        this.#transforms[at] = transforms[at]! - (offset < 3 ? rest[at]! : 0);
      }
    }
  }

  /** Writes the way to the clip's start, at the progress that the rig's tween has. */
  blendInto({ tracks }: Clip, lastPose: LastPose, { sampler, rest }: Rig): void {
    const { tween } = sampler;
    tween.easing = sampler.override ?? LINEAR;
    tween.argumentCount = 0;
    sampler.time = 0;
    for (const track of tracks) {
      const { at, lastKey } = track;
      if (this.#hasBone[Math.floor(at / TRANSFORM_SIZE)] === 0) continue;
      // The aim is where the keyframe that covers tick 0 comes from.
      const key = Math.max(Math.min(sampler.findKey(track), lastKey) - 1, 0);
      for (let axis = 0; axis < 3; axis++) {
        tween.from = this.#transforms[at + axis]!;
        tween.to = track.valueAt(key, axis);
        tween.solve();
        lastPose.transforms[at + axis] = tween.value;
      }
      lastPose.commit(track, rest);
    }
  }
}
