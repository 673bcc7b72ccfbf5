import type { NetworkNode } from '../nodes/network-node.js';
import type { CellTable } from '../world/cell-table.js';
import { SIDES } from '../world/position.js';
import type { Members } from './members.js';

const BATCH_SIZE = 128;

/**
 * Only for speed. A scan crosses a large network out of memory order, and would wait for each node
 * in turn. It mostly meets them in the same order as last time, though, so this reads the next
 * batch in one tight loop, whose fetches the processor can overlap.
 */
export class ReadAhead {
  /** Means nothing, but keeps the compiler from leaving the reads out. */
  checksum = 0;
  readonly #table: CellTable;
  readonly #expected: Members;
  #foundCount = 0;

  constructor(table: CellTable, expected: Members) {
    this.#table = table;
    this.#expected = expected;
  }

  /** Call it for each node found. */
  advance(): void {
    if (++this.#foundCount % BATCH_SIZE === 0) this.#readBatch(this.#foundCount);
  }

  #readBatch(start: number): void {
    const table = this.#table;
    const { nodes, indexes } = this.#expected;
    const end = Math.min(start + BATCH_SIZE, nodes.length);
    let checksum = 0;
    for (let at = start; at < end; at++) {
      const node = nodes[at] as NetworkNode;
      const index = indexes[at] as number;
      if (table.nodes[index] === node && table.blocks[index]?.id === node.id && node.network) {
        checksum ^= table.neighbourOf(index, SIDES.length - 1);
      }
    }
    this.checksum = checksum;
  }
}
