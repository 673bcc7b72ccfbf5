import { ModspecError } from '@modspec/core';
import type { NetworkNode } from '../nodes/network-node.js';
import { isEnabled, type RedstoneMode } from '../nodes/redstone.js';
import type { Cell } from '../world/cells.js';
import type { BlockPos } from '../world/position.js';
import type { World } from '../world/world.js';
import { Members } from './members.js';
import { rebuildNetwork } from './scan.js';
import { StateWatcher, USUAL_DELAYS } from './state-watcher.js';

export interface ControllerOptions {
  readonly energy?: number;
  /** A creative controller is filled in every tick. */
  readonly creative?: boolean;
  readonly redstoneMode?: RedstoneMode;
}

export interface RebuildOptions {
  /** 1.6 only: drops nothing and calls no node, but still replaces the members. */
  readonly simulate?: boolean;
}

/** A controller, which is the network and owns the set of its members. */
export class Network {
  readonly world: World;
  readonly pos: BlockPos;
  readonly creative: boolean;
  energy: number;
  redstoneMode: RedstoneMode;
  /** @internal */
  readonly cell: Cell;
  /** @internal */
  graph = new Members();
  readonly #watcher = new StateWatcher(USUAL_DELAYS, true);

  /** @internal */
  constructor(
    cell: Cell,
    { energy = 0, creative = false, redstoneMode = 'ignore' }: ControllerOptions,
  ) {
    this.cell = cell;
    this.world = cell.world;
    this.pos = cell.pos;
    this.creative = creative;
    this.energy = energy;
    this.redstoneMode = redstoneMode;
  }

  /** In the order in which the last scan found them, without the controller. */
  get members(): readonly NetworkNode[] {
    return this.graph.nodes;
  }

  /** What the next tick costs. */
  get energyUsage(): number {
    let usage = this.world.game.config.baseUsage;
    for (const node of this.graph.nodes) {
      if (node.canUpdate()) usage = (usage + node.energyUsage) | 0;
    }
    return usage;
  }

  canRun(): boolean {
    return this.energy > 0 && isEnabled(this.redstoneMode, this.world, this.pos);
  }

  /** Scans for members anew. 1.6 calls this `invalidate`. */
  rebuild({ simulate = false }: RebuildOptions = {}): void {
    const { rules, version } = this.world.game;
    if (simulate && !rules.canSimulateScan) {
      throw new ModspecError(
        'not-in-version',
        `Refined Storage ${version} cannot simulate a scan.`,
      );
    }
    rebuildNetwork(this, simulate);
  }

  /** @internal */
  update(): void {
    const { usesEnergy, capacity } = this.world.game.config;
    // It pays even while redstone disables it.
    this.energy =
      usesEnergy && !this.creative ? Math.max(0, this.energy - this.energyUsage) : capacity;
    if (this.#watcher.observe(this.canRun())) this.rebuild();
  }

  /** @internal */
  connect(node: NetworkNode): void {
    node.onConnected(this);
    this.world.game.emit('connect', node, this);
  }

  /** @internal */
  disconnect(node: NetworkNode): void {
    node.onDisconnected(this);
    this.world.game.emit('disconnect', node, this);
  }

  /** @internal */
  disconnectAll(): void {
    for (const node of this.graph.nodes) this.disconnect(node);
    this.graph = new Members();
  }
}
