import { ModspecError, type Diagnostic } from '@modspec/core';
import { Network, type ControllerOptions } from '../network/network.js';
import { BaseNetworkNode } from '../nodes/base-node.js';
import type { NetworkNode, NodeBlock } from '../nodes/network-node.js';
import { checkOwner } from '../nodes/owner.js';
import { askProxy, exposes, type NetworkNodeProxy } from '../nodes/proxy.js';
import { NetworkNodeManager } from '../saving/manager.js';
import { NO_CELL } from './cell-table.js';
import { CellGrid, type Cell } from './cells.js';
import type { StorageGame } from './game.js';
import { oppositeIndex, sideAt, SIDES, type BlockPos } from './position.js';

export interface PlaceOptions {
  /** The UUID of the player who places the block. */
  readonly placer?: string;
}

/** One dimension: its blocks, redstone signals, controllers and node manager. */
export class World {
  readonly game: StorageGame;
  readonly dimension: number;
  /** @internal */
  readonly cells: CellGrid = new CellGrid(this);
  readonly #manager: NetworkNodeManager = new NetworkNodeManager(this);
  readonly #networks = new Set<Network>();

  /** @internal */
  constructor(game: StorageGame, dimension: number) {
    this.game = game;
    this.dimension = dimension;
  }

  /** @throws `no-manager-on-client` */
  get manager(): NetworkNodeManager {
    if (this.game.side === 'server') return this.#manager;
    throw new ModspecError('no-manager-on-client', 'The client has no node manager.', {
      hint: "Ask the block's tile for its node, or check game.side first.",
    });
  }

  /** The controllers, in the order in which they were placed. */
  get networks(): Network[] {
    return [...this.#networks];
  }

  /** The network whose controller is here. */
  getNetwork(pos: BlockPos): Network | undefined {
    return this.cells.find(pos)?.controller;
  }

  /** Asks the tile here for its node, which may create one. Undefined if there is no node block. */
  getNode(pos: BlockPos): NetworkNode | undefined {
    const cell = this.cells.find(pos);
    return cell?.block && askProxy(this.game.table, cell.index, cell.block);
  }

  /** Places a block as a player would, breaking any that was there. Returns its tile. */
  placeBlock<Node extends NetworkNode>(
    pos: BlockPos,
    block: NodeBlock<Node>,
    { placer }: PlaceOptions = {},
  ): NetworkNodeProxy<Node> {
    if (placer !== undefined) checkOwner(placer);
    this.breakBlock(pos);
    const cell = this.cells.findOrAdd(pos);
    cell.block = block;
    if (block.setsOwner && this.game.side === 'server') {
      const node = askProxy(this.game.table, cell.index, block);
      if (node instanceof BaseNetworkNode && placer !== undefined) node.owner = placer;
      this.#manager.markForSaving();
    }
    this.discoverNode(pos);
    return { getNode: () => askProxy(this.game.table, cell.index, block) as Node };
  }

  /** A new controller does nothing until it ticks. */
  placeController(pos: BlockPos, options: ControllerOptions = {}): Network {
    this.breakBlock(pos);
    return this.#addController(this.cells.findOrAdd(pos), options);
  }

  breakBlock(pos: BlockPos): void {
    const cell = this.cells.find(pos);
    if (cell) this.removeBlock(cell)?.rebuild();
  }

  /** Changes a block with no callback at all, as a rollback or a world editor does. */
  swapBlock(pos: BlockPos, block: NodeBlock | undefined): void {
    const cell = this.cells.findOrAdd(pos);
    this.#removeController(cell);
    cell.block = block;
  }

  /** Rebuilds the network of the first neighbour that has one. */
  discoverNode(pos: BlockPos): void {
    if (this.game.side === 'client') return;
    const { table } = this.game;
    const { index: from } = this.cells.findOrAdd(pos);
    for (const side of SIDES.keys()) {
      const index = table.neighbourOf(from, side);
      const cell = index === NO_CELL ? undefined : table.cells[index];
      const network =
        cell?.block && exposes(cell.block, sideAt(oppositeIndex(side)))
          ? askProxy(this.game.table, cell.index, cell.block).network
          : cell?.controller;
      if (network) return network.rebuild();
    }
  }

  hasSignal(pos: BlockPos): boolean {
    return this.cells.find(pos)?.hasSignal ?? false;
  }

  /** Sets the redstone signal at a position. It outlives the block there. */
  setSignal(pos: BlockPos, hasSignal: boolean): void {
    this.cells.findOrAdd(pos).hasSignal = hasSignal;
  }

  /**
   * Breaks a block, but leaves to the caller the rebuild of the network that this returns.
   * @internal
   */
  removeBlock(cell: Cell): Network | undefined {
    const { block, controller, node } = cell;
    controller?.disconnectAll();
    this.#removeController(cell);
    if (!block) return undefined;
    cell.block = undefined;
    this.#manager.removeNode(cell.pos);
    this.#manager.markForSaving();
    return node?.network;
  }

  /** @internal */
  tick(): void {
    // A controller that an earlier one drops leaves the set, and so does not tick.
    for (const network of this.#networks) network.update();
    this.#manager.updateNodes();
  }

  /** @internal */
  restart(): Diagnostic[] {
    for (const { cell, energy, creative, redstoneMode } of this.networks) {
      this.#removeController(cell);
      this.#addController(cell, { energy, creative, redstoneMode });
    }
    return this.manager.reload();
  }

  #addController(cell: Cell, options: ControllerOptions): Network {
    cell.controller = new Network(cell, options);
    this.#networks.add(cell.controller);
    return cell.controller;
  }

  #removeController(cell: Cell): void {
    if (cell.controller) this.#networks.delete(cell.controller);
    cell.controller = undefined;
  }
}
