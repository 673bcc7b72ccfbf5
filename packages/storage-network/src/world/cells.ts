import { ModspecError } from '@modspec/core';
import type { Network } from '../network/network.js';
import type { NetworkNode, NodeBlock } from '../nodes/network-node.js';
import type { CellTable } from './cell-table.js';
import { formatPos, offset, SIDES, type BlockPos } from './position.js';
import type { World } from './world.js';

/** All that is at one position. */
export class Cell {
  /** Its row in the game's table. */
  readonly index: number;
  readonly world: World;
  readonly pos: BlockPos;
  controller: Network | undefined = undefined;
  hasSignal = false;
  readonly #table: CellTable;

  constructor(world: World, pos: BlockPos) {
    this.#table = world.game.table;
    this.index = this.#table.cells.length;
    this.world = world;
    this.pos = pos;
  }

  get block(): NodeBlock | undefined {
    return this.#table.blocks[this.index];
  }

  set block(block: NodeBlock | undefined) {
    this.#table.blocks[this.index] = block;
  }

  get node(): NetworkNode | undefined {
    return this.#table.nodes[this.index];
  }

  set node(node: NetworkNode | undefined) {
    this.#table.nodes[this.index] = node;
  }
}

/** The cells of one world, by position. */
export class CellGrid {
  readonly #world: World;
  readonly #byPos = new Map<string, Cell>();

  constructor(world: World) {
    this.#world = world;
  }

  find(pos: BlockPos): Cell | undefined {
    return this.#byPos.get(formatPos(checkPos(pos)));
  }

  findOrAdd(pos: BlockPos): Cell {
    return this.find(pos) ?? this.#add([pos[0] | 0, pos[1] | 0, pos[2] | 0]);
  }

  #add(pos: BlockPos): Cell {
    const cell = new Cell(this.#world, pos);
    const neighbours = SIDES.map((side) => this.#byPos.get(formatPos(offset(pos, side))));
    this.#world.game.table.add(cell, neighbours);
    this.#byPos.set(formatPos(pos), cell);
    return cell;
  }
}

function checkPos(pos: BlockPos): BlockPos {
  const isValid =
    Array.isArray(pos) && pos.length === 3 && pos.every((part) => part === (part | 0));
  if (isValid) return pos;
  throw new ModspecError('bad-position', `${JSON.stringify(pos)} is no block position.`, {
    hint: 'Write [x, y, z], with 32-bit integers.',
  });
}
