import type { Delays } from '../network/state-watcher.js';
import type { BlockPos, Side } from '../world/position.js';
import type { World } from '../world/world.js';
import { BaseNetworkNode } from './base-node.js';
import type { NodeBlock } from './network-node.js';

/** Conducts only while it can update, and rebuilds its network when that changes. */
export class RelayNode extends BaseNetworkNode {
  readonly id: string = 'relay';

  constructor(world: World, pos: BlockPos) {
    super(world, pos, 'low');
  }

  get energyUsage(): number {
    return this.redstoneMode === 'ignore' ? 0 : this.world.game.config.relayUsage;
  }

  override canConduct(_side: Side): boolean {
    return this.canUpdate();
  }

  protected override onActiveChange(): void {
    this.network?.rebuild();
  }

  /** @internal */
  protected override get activeDelays(): Delays {
    return { on: 0, off: 0 };
  }
}

/** Every game has the factory of its nodes already. */
export const RELAY_BLOCK: NodeBlock<RelayNode> = {
  id: 'relay',
  createNode: (world, pos) => new RelayNode(world, pos),
  setsOwner: true,
};
