import {
  BaseNetworkNode,
  StorageGame,
  type NodeBlock,
  type StorageNetworkVersion,
} from '@modspec/storage-network';
import type { Demo } from '../system.js';

class Cable extends BaseNetworkNode {
  readonly id = 'cable';
  readonly energyUsage = 0;
}

const CABLE: NodeBlock = { id: 'cable', createNode: (world, pos) => new Cable(world, pos) };

export const demo: Demo = {
  files: {},
  question: 'What does Refined Storage do when a cable joins two networks?',
  answer: () => [joinNetworks('1.5.34'), joinNetworks('1.6.16')].join('\n'),
};

function joinNetworks(version: StorageNetworkVersion): string {
  const game = new StorageGame({ version });
  const world = game.getWorld();
  for (const x of [0, 4]) world.placeController([x, 0, 0], { energy: 1000 });
  for (const x of [1, 3]) world.placeBlock([x, 0, 0], CABLE);

  const dropped: string[] = [];
  game.on('drop', ({ pos, reason }) => {
    dropped.push(`${reason === 'second-controller' ? 'controller' : 'cable'} at ${pos.join()}`);
  });
  world.placeBlock([2, 0, 0], CABLE);
  return `${version} breaks the other network's ${dropped.join(' and ')}.`;
}
