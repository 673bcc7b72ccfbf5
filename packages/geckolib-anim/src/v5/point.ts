import type { Easing } from '../easing/easings.js';
import type { LoopType } from '../files/animation.js';
import type { Clip } from '../sampling/clip.js';
import type { Sampler } from '../sampling/sampler.js';

/** A moment of an animation, with a cursor into the keyframes of each of its tracks. */
export class Point {
  readonly clip: Clip;
  seconds = 0;
  loop: LoopType;
  /** The controller's easing override at the time when the point was made. */
  override: Easing | undefined;
  readonly cursors: Int32Array;
  /** Seeking backward leaves the cursors further back than a search from the start would. */
  #areCursorsExact = false;

  constructor(clip: Clip, cursors: Int32Array = new Int32Array(clip.tracks.length)) {
    this.clip = clip;
    this.loop = clip.loop;
    this.cursors = cursors;
  }

  /** The copy shares the cursors, as in the game, and so sees them move. */
  copy(): Point {
    const copy = new Point(this.clip, this.cursors);
    copy.seconds = this.seconds;
    copy.loop = this.loop;
    copy.override = this.override;
    return copy;
  }

  /** Goes to the sampler's time as a new point would, by seeking from the first keyframes. */
  seekAnew(sampler: Sampler): void {
    // Exact cursors that lie behind the time lead to the same keyframes sooner.
    if (!(this.#areCursorsExact && sampler.time >= this.seconds)) this.cursors.fill(0);
    this.#areCursorsExact = true;
    this.#seekForward(sampler);
  }

  /** Goes to the sampler's time from where it is. */
  seek(sampler: Sampler): void {
    if (!(sampler.time < this.seconds)) return this.#seekForward(sampler);
    const { cursors, clip } = this;
    for (let index = 0; index < cursors.length; index++) {
      cursors[index] = sampler.seekBackward(clip.tracks[index]!, cursors[index]!);
    }
    this.seconds = sampler.time;
    this.#areCursorsExact = false;
  }

  #seekForward(sampler: Sampler): void {
    const { cursors, clip } = this;
    for (let index = 0; index < cursors.length; index++) {
      cursors[index] = sampler.seekForward(clip.tracks[index]!, cursors[index]!);
    }
    this.seconds = sampler.time;
  }
}
