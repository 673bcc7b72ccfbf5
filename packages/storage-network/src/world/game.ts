import type { Diagnostic } from '@modspec/core';
import { EventEmitter } from 'eventemitter3';
import type { Network } from '../network/network.js';
import type { NetworkNode } from '../nodes/network-node.js';
import { RELAY_BLOCK, RelayNode } from '../nodes/relay.js';
import { rulesOf, type Rules, type StorageNetworkVersion } from '../rules.js';
import { NetworkNodeRegistry } from '../saving/registry.js';
import { CellTable } from './cell-table.js';
import { resolveConfig, type StorageConfig } from './config.js';
import type { BlockPos } from './position.js';
import { World } from './world.js';

export interface StorageGameOptions {
  readonly version: StorageNetworkVersion;
  readonly config?: Partial<StorageConfig>;
  /** A client has no manager and no networks. The default is `server`. */
  readonly side?: 'server' | 'client';
}

/** A block that a scan broke and left as an item. */
export interface Drop {
  readonly world: World;
  readonly pos: BlockPos;
  readonly reason: 'second-controller' | 'other-network';
  /** The network that was scanning. */
  readonly by: Network;
}

export interface StorageEvents {
  /** A tile made a fresh node. The data of one that it replaced is gone. */
  create: [node: NetworkNode, replaced: NetworkNode | undefined];
  connect: [node: NetworkNode, network: Network];
  disconnect: [node: NetworkNode, network: Network];
  drop: [drop: Drop];
  /** A scan has ended, and the network has its new members. */
  scan: [network: Network];
}

/** One running game: its worlds, its node factories and the mod's config. */
export class StorageGame extends EventEmitter<StorageEvents> {
  readonly version: StorageNetworkVersion;
  readonly config: StorageConfig;
  readonly side: 'server' | 'client';
  readonly registry = new NetworkNodeRegistry();
  /** @internal */
  readonly rules: Rules;
  /** @internal */
  readonly table = new CellTable();
  readonly #worlds = new Map<number, World>();

  constructor({ version, config, side = 'server' }: StorageGameOptions) {
    super();
    this.version = version;
    this.rules = rulesOf(version);
    this.config = resolveConfig(config);
    this.side = side;
    this.registry.add(RELAY_BLOCK.id, (data, world, pos) => new RelayNode(world, pos).read(data));
  }

  /** The world of a dimension, which is empty at first. */
  getWorld(dimension = 0): World {
    const world = this.#worlds.get(dimension) ?? new World(this, dimension);
    this.#worlds.set(dimension, world);
    return world;
  }

  tick(count = 1): void {
    if (this.side === 'client') return;
    for (let tick = 0; tick < count; tick++) {
      for (const world of this.#worlds.values()) world.tick();
    }
  }

  /**
   * Stops without saving and starts again from each world's last file. Nodes and networks are new
   * objects afterwards. Returns what the game would have lost without a word.
   */
  restart(): Diagnostic[] {
    return [...this.#worlds.values()].flatMap((world) => world.restart());
  }
}
