import type { Sampler } from './sampler.js';
import { COLUMNS, type Track } from './track.js';

/** A row for each stretch of time that a track has: when it applies, and its straight line. */
const FROM_TICK = 0;
const UNTIL_TICK = 1;
const START = 2;
const SPAN = 3;
const ORIGIN = 4;
const CHANGE = 7;
const TARGET = 10;
const ROW = 13;

/**
 * The fast way for versions 3 and 4: all of a clip's tracks that are constant and linear, in one
 * table. It gives the same values as `Sampler.sampleTicks`.
 */
export class LinearTracks {
  /** The tracks that it does not cover. */
  readonly others: readonly Track[];
  readonly #tracks: readonly Track[];
  readonly #table: Float64Array;
  readonly #firstRows: Int32Array;
  /** The row that each track used last, which is nearly always the next one's too. */
  readonly #rows: Int32Array;
  readonly #places: Int32Array;

  constructor(tracks: readonly Track[]) {
    this.others = tracks.filter(({ isPlain }) => !isPlain);
    this.#tracks = tracks.filter(({ isPlain }) => isPlain);
    const rows = this.#tracks.map(rowsOf);
    let size = 0;
    this.#firstRows = Int32Array.from(rows, ({ length }) => (size += length) - length);
    this.#rows = this.#firstRows.slice();
    this.#places = Int32Array.from(this.#tracks, ({ at }) => at);
    this.#table = Float64Array.from(rows.flat());
  }

  sample(sampler: Sampler, out: Float32Array): void {
    const { time } = sampler;
    const table = this.#table;
    const rows = this.#rows;
    const places = this.#places;
    for (let index = 0; index < rows.length; index++) {
      let row = rows[index]!;
      if (!(time >= table[row + FROM_TICK]! && time < table[row + UNTIL_TICK]!)) {
        row = rows[index] = this.#firstRows[index]! + sampler.findKey(this.#tracks[index]!) * ROW;
      }
      const at = places[index]!;
      const elapsed = time - table[row + START]!;
      const span = table[row + SPAN]!;
      const progress = elapsed / span;
      if (elapsed >= span || progress >= 1) {
        out[at] = table[row + TARGET]!;
        out[at + 1] = table[row + TARGET + 1]!;
        out[at + 2] = table[row + TARGET + 2]!;
      } else {
        out[at] = table[row + ORIGIN]! + progress * table[row + CHANGE]!;
        out[at + 1] = table[row + ORIGIN + 1]! + progress * table[row + CHANGE + 1]!;
        out[at + 2] = table[row + ORIGIN + 2]! + progress * table[row + CHANGE + 2]!;
      }
    }
  }
}

/** One row for each keyframe, and one more for the time after the last. */
function rowsOf(track: Track): number[] {
  const { table, lastKey } = track;
  const cell = (key: number, column: number): number => table[key * COLUMNS.ROW + column]!;
  const valueOf = (key: number): number[] => [0, 1, 2].map((axis) => track.valueAt(key, axis));
  return Array.from({ length: lastKey + 2 }, (_, row) => {
    const key = Math.min(row, lastKey);
    const [origin, target] = [valueOf(Math.max(key - 1, 0)), valueOf(key)];
    return [
      row === 0 ? -Infinity : cell(row - 1, COLUMNS.END),
      row > lastKey ? Infinity : cell(key, COLUMNS.END),
      row > lastKey ? 0 : cell(key, COLUMNS.START),
      cell(key, COLUMNS.SPAN),
      ...origin,
      ...target.map((value, axis) => value - origin[axis]!),
      ...target,
    ];
  }).flat();
}
