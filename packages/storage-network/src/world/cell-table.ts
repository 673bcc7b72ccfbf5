import type { NetworkNode, NodeBlock } from '../nodes/network-node.js';
import type { Cell } from './cells.js';
import { oppositeIndex, SIDES } from './position.js';

export const NO_CELL = -1;

/**
 * What a scan reads, for all the worlds of a game, in flat arrays by cell index. With an object for
 * each position, a large network falls out of the processor's cache and costs more for each node.
 */
export class CellTable {
  readonly cells: Cell[] = [];
  readonly blocks: (NodeBlock | undefined)[] = [];
  /** The managers' nodes, which need not fit the blocks. */
  readonly nodes: (NetworkNode | undefined)[] = [];
  #neighbours = new Int32Array(SIDES.length);

  /** The index of the cell on the side with this index in `SIDES`, or `NO_CELL`. */
  neighbourOf(index: number, side: number): number {
    return this.#neighbours[index * SIDES.length + side] as number;
  }

  add(cell: Cell, neighbours: readonly (Cell | undefined)[]): void {
    this.cells.push(cell);
    this.blocks.push(undefined);
    this.nodes.push(undefined);
    if (this.#neighbours.length < this.cells.length * SIDES.length) {
      const larger = new Int32Array(2 * this.#neighbours.length);
      larger.set(this.#neighbours);
      this.#neighbours = larger;
    }
    neighbours.forEach((neighbour, side) => {
      this.#link(cell.index, side, neighbour?.index ?? NO_CELL);
      if (neighbour) this.#link(neighbour.index, oppositeIndex(side), cell.index);
    });
  }

  #link(from: number, side: number, to: number): void {
    this.#neighbours[from * SIDES.length + side] = to;
  }
}
