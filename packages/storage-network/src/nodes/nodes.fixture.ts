import { getNbt, nbt } from '@modspec/core';
import {
  BaseNetworkNode,
  StorageGame,
  type BlockPos,
  type Network,
  type NetworkNode,
  type NodeBlock,
  type ScanTarget,
  type Side,
  type StorageNetworkVersion,
  type World,
} from '../index.js';

export class Cable extends BaseNetworkNode {
  readonly id = 'cable';
  readonly energyUsage = 1;
  covers: Side[] = [];
  links: ScanTarget[] = [];

  hasCover(side: Side) {
    return this.covers.includes(side);
  }

  visit() {
    return this.links;
  }
}

/** A node as an add-on writes it, on the bare interface. */
export class Counter implements NetworkNode {
  readonly id = 'counter';
  readonly energyUsage = 5;
  network: Network | undefined;
  count = 0;

  constructor(
    readonly world: World,
    readonly pos: BlockPos,
  ) {}

  canUpdate() {
    return true;
  }

  onConnected(network: Network) {
    this.network = network;
  }

  onDisconnected() {
    this.network = undefined;
  }

  update() {}

  write() {
    if (this.count < 0) throw new Error('negative count');
    return nbt.compound({ Count: nbt.int(this.count) });
  }
}

export const CABLE: NodeBlock<Cable> = {
  id: 'cable',
  createNode: (world, pos) => new Cable(world, pos),
  setsOwner: true,
};

export const COUNTER: NodeBlock<Counter> = {
  id: 'counter',
  createNode: (world, pos) => new Counter(world, pos),
};

export const at = (x: number): BlockPos => [x, 0, 0];

export const xsOf = ({ members }: Network) => members.map(({ pos }) => pos[0]);

/** A game with both factories, and a log of its events by x. */
export function startGame(version: StorageNetworkVersion = '1.6.16') {
  const game = new StorageGame({ version });
  game.registry.add('cable', (data, world, pos) => new Cable(world, pos).read(data));
  game.registry.add('counter', (data, world, pos) =>
    Object.assign(new Counter(world, pos), { count: getNbt(data, 'Count', 'int') }),
  );
  const log: string[] = [];
  game.on('connect', ({ pos }) => log.push(`connect ${pos[0]}`));
  game.on('disconnect', ({ pos }) => log.push(`disconnect ${pos[0]}`));
  game.on('drop', ({ pos, reason }) => log.push(`drop ${pos[0]}: ${reason}`));
  return { game, world: game.getWorld(), log };
}
