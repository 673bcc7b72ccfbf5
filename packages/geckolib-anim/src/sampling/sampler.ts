import type { Easing } from '../easing/easings.js';
import { Tween } from '../easing/tween.js';
import { COLUMNS, type Track } from './track.js';

// Local copies are compiled in as constants, which imported names are not.
const { END, START, SPAN, VALUE, ROW } = COLUMNS;

/** Tracks up to this long are searched from the start, and longer ones by halving. */
const SHORT_TRACK = 8;

/** Reads tracks at one time. Results are rounded to floats by the array that takes them. */
export class Sampler {
  /** In the tracks' own unit. */
  time = 0;
  /** Replaces the easing of every keyframe. */
  override: Easing | undefined = undefined;
  readonly tween = new Tween();

  /** Versions 3 and 4: the first keyframe that ends after the time, or one past the last. */
  findKey({ table, lastKey }: Track): number {
    const { time } = this;
    let low = 0;
    for (let high = lastKey + 1; high - low > SHORT_TRACK;) {
      const middle = (low + high) >> 1;
      if (table[middle * ROW + END]! > time) high = middle;
      else low = middle + 1;
    }
    while (low <= lastKey && !(table[low * ROW + END]! > time)) low++;
    return low;
  }

  /** Versions 3 and 4. */
  sampleTicks(track: Track, out: Float32Array, at: number): void {
    const { table, lastKey } = track;
    const found = this.findKey(track);
    const key = found > lastKey ? lastKey : found;
    // Past the last keyframe, the game takes the whole time as elapsed in it.
    const elapsed = found > lastKey ? this.time : this.time - table[key * ROW + START]!;
    const span = table[key * ROW + SPAN]!;
    this.tween.progress = elapsed >= span ? 1 : elapsed / span;
    this.#mix(track, key > 0 ? key - 1 : 0, key, out, at);
  }

  /** Version 5: the cursor is the keyframe that lies behind, or -1 before the first. */
  sampleSeconds(track: Track, cursor: number, out: Float32Array, at: number): void {
    const { table, lastKey } = track;
    const behind = cursor > 0 ? cursor : 0;
    const ahead = cursor < lastKey ? cursor + 1 : lastKey;
    const span = table[ahead * ROW + SPAN]!;
    this.tween.progress = span === 0 ? 0 : (this.time - table[behind * ROW + END]!) / span;
    this.#mix(track, behind, ahead, out, at);
  }

  /** Version 5. */
  seekForward({ table, lastKey }: Track, cursor: number): number {
    const { time } = this;
    if (table[END]! > time) return -1;
    let key = cursor > 0 ? cursor : 0;
    while (key < lastKey && !(table[(key + 1) * ROW + END]! >= time)) key++;
    return key;
  }

  /** Version 5. It always steps back at least one keyframe, even if that is too far. */
  seekBackward({ table }: Track, cursor: number): number {
    let key = cursor - 1;
    while (key >= 0 && !(table[key * ROW + END]! <= this.time)) key--;
    return Math.max(key, -1);
  }

  #mix(track: Track, fromKey: number, toKey: number, out: Float32Array, at: number): void {
    if (!track.isPlain || this.override !== undefined) {
      this.#mixEased(track, fromKey, toKey, out, at);
      return;
    }
    const { table } = track;
    const { progress } = this.tween;
    const to = toKey * ROW + VALUE;
    if (progress >= 1) {
      out[at] = table[to]!;
      out[at + 1] = table[to + 1]!;
      out[at + 2] = table[to + 2]!;
      return;
    }
    const from = fromKey * ROW + VALUE;
    const x = table[from]!;
    const y = table[from + 1]!;
    const z = table[from + 2]!;
    out[at] = x + progress * (table[to]! - x);
    out[at + 1] = y + progress * (table[to + 1]! - y);
    out[at + 2] = z + progress * (table[to + 2]! - z);
  }

  #mixEased(track: Track, fromKey: number, toKey: number, out: Float32Array, at: number): void {
    const { tween } = this;
    tween.easing = this.override ?? track.easings[toKey]!;
    for (let axis = 0; axis < 3; axis++) {
      track.solve(tween, fromKey, toKey, axis);
      out[at + axis] = tween.value;
    }
  }
}
