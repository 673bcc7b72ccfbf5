import type { NbtCompound } from '@modspec/core';
import type { NetworkNode } from '../nodes/network-node.js';
import type { BlockPos } from '../world/position.js';
import type { World } from '../world/world.js';

/** Makes a node again from what its `write` gave. */
export type NetworkNodeFactory = (data: NbtCompound, world: World, pos: BlockPos) => NetworkNode;

/** The factories by node id. A node without one does not survive a restart. */
export class NetworkNodeRegistry {
  readonly #factories = new Map<string, NetworkNodeFactory>();

  get ids(): string[] {
    return [...this.#factories.keys()];
  }

  /** Adding an id again replaces its factory. */
  add(id: string, factory: NetworkNodeFactory): void {
    this.#factories.set(id, factory);
  }

  get(id: string): NetworkNodeFactory | undefined {
    return this.#factories.get(id);
  }
}
