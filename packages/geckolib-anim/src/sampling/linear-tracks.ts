import type { Sampler } from './sampler.js';
import { COLUMNS, type Track } from './track.js';

/**
 * The straight line that a track follows for a time: one for each keyframe, and one for the time
 * after the last. The fields are only declared, as starting out undefined would make them slower.
 */
class Stretch {
  declare readonly at: number;
  /** When it applies. */
  declare readonly fromTick: number;
  declare readonly untilTick: number;
  /** What its progress is measured by. */
  declare readonly start: number;
  declare readonly span: number;
  declare readonly fromX: number;
  declare readonly fromY: number;
  declare readonly fromZ: number;
  declare readonly toX: number;
  declare readonly toY: number;
  declare readonly toZ: number;

  constructor(track: Track, index: number) {
    const { table, lastKey } = track;
    const cell = (key: number, column: number): number => table[key * COLUMNS.ROW + column]!;
    const key = Math.min(index, lastKey);
    const earlier = Math.max(key - 1, 0);
    this.at = track.at;
    this.fromTick = index === 0 ? -Infinity : cell(index - 1, COLUMNS.END);
    this.untilTick = index > lastKey ? Infinity : cell(key, COLUMNS.END);
    this.start = index > lastKey ? 0 : cell(key, COLUMNS.START);
    this.span = cell(key, COLUMNS.SPAN);
    this.fromX = track.valueAt(earlier, 0);
    this.fromY = track.valueAt(earlier, 1);
    this.fromZ = track.valueAt(earlier, 2);
    this.toX = track.valueAt(key, 0);
    this.toY = track.valueAt(key, 1);
    this.toZ = track.valueAt(key, 2);
  }
}

/**
 * The fast way for versions 3 and 4, for those tracks of a clip that are constant and linear. It
 * gives the same values as `Sampler.sampleTicks`.
 */
export class LinearTracks {
  /** The tracks that it does not cover. */
  readonly others: readonly Track[];
  readonly #tracks: readonly Track[];
  readonly #stretches: readonly Stretch[][];
  /** The stretch that each track used last, which nearly always serves the next frame too. */
  readonly #current: Stretch[];

  constructor(tracks: readonly Track[]) {
    this.others = tracks.filter(({ isPlain }) => !isPlain);
    this.#tracks = tracks.filter(({ isPlain }) => isPlain);
    this.#stretches = this.#tracks.map((track) =>
      Array.from({ length: track.lastKey + 2 }, (_, index) => new Stretch(track, index)),
    );
    this.#current = this.#stretches.map(([first]) => first!);
  }

  sample(sampler: Sampler, out: Float32Array): void {
    const { time } = sampler;
    const current = this.#current;
    for (let index = 0; index < current.length; index++) {
      let stretch = current[index]!;
      if (!(time >= stretch.fromTick && time < stretch.untilTick)) {
        stretch = current[index] = this.#stretches[index]![sampler.findKey(this.#tracks[index]!)]!;
      }
      const { at, span, fromX, fromY, fromZ, toX, toY, toZ } = stretch;
      const elapsed = time - stretch.start;
      const progress = elapsed / span;
      if (elapsed >= span || progress >= 1) {
        out[at] = toX;
        out[at + 1] = toY;
        out[at + 2] = toZ;
      } else {
        out[at] = fromX + progress * (toX - fromX);
        out[at + 1] = fromY + progress * (toY - fromY);
        out[at + 2] = fromZ + progress * (toZ - fromZ);
      }
    }
  }
}
