import type { NetworkNode } from '../nodes/network-node.js';

const PAGE_BITS = 12;
const PAGE_SIZE = 1 << PAGE_BITS;

/** Nodes in the order found. As in the game, any node at a member's position counts as it. */
export class Members {
  readonly nodes: NetworkNode[];
  /** The cell of each of `nodes`. */
  readonly indexes: number[];
  // A flag for each cell. Unlike a hash set, it does not slow down as it grows.
  readonly #pages: (Uint8Array | undefined)[] = [];
  #count = 0;

  /** Growing a long array step by step would cost more than filling it. Call `trim` when done. */
  constructor(expectedCount = 0) {
    this.nodes = [];
    this.indexes = [];
    this.nodes.length = this.indexes.length = expectedCount;
  }

  has(index: number): boolean {
    return this.#pages[index >> PAGE_BITS]?.[index & (PAGE_SIZE - 1)] === 1;
  }

  add(index: number, node: NetworkNode): void {
    const page = (this.#pages[index >> PAGE_BITS] ??= new Uint8Array(PAGE_SIZE));
    page[index & (PAGE_SIZE - 1)] = 1;
    this.indexes[this.#count] = index;
    this.nodes[this.#count++] = node;
  }

  trim(): this {
    this.nodes.length = this.indexes.length = this.#count;
    return this;
  }
}
