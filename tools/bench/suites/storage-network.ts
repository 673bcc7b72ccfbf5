import {
  BaseNetworkNode,
  StorageGame,
  type BlockPos,
  type NodeBlock,
} from '@modspec/storage-network';
import type { Benchmark, Measurement, Workload } from '../benchmark.js';
import { measureRates } from '../timing.js';

class Cable extends BaseNetworkNode {
  readonly id = 'cable';
  readonly energyUsage = 0;
}

const CABLE: NodeBlock = {
  id: 'cable',
  createNode: (world, pos) => new Cable(world, pos),
  setsOwner: true,
};

/** Where the cable with this index goes, out of so many. */
type Layout = (index: number, count: number) => BlockPos;

const line: Layout = (index) => [index, 0, 0];

const cube: Layout = (index, count) => {
  const edge = Math.ceil(Math.cbrt(count));
  return [index % edge, Math.floor(index / edge ** 2), Math.floor(index / edge) % edge];
};

function rebuilding(layout: Layout, count: number): Workload {
  const world = new StorageGame({ version: '1.6.16' }).getWorld();
  for (let index = 0; index < count; index++) world.placeBlock(layout(index, count), CABLE);
  const network = world.placeController([-1, 0, 0], { energy: 1000 });
  function run(): number {
    network.rebuild();
    if (network.members.length !== count) throw new Error('The scan missed some cables.');
    return count;
  }
  return { operations: count, run };
}

export const benchmarks: Benchmark[] = [
  { name: 'storage-network/scan', unit: 'nodes', ours: () => rebuilding(cube, 10_000) },
];

export const measurements: Measurement[] = Object.entries({ line, cube }).map(([name, layout]) => ({
  name: `storage-network/scaling-${name}`,
  measure() {
    const [small = 0, large = 0] = measureRates([
      rebuilding(layout, 10_000),
      rebuilding(layout, 100_000),
    ]);
    const milliseconds = (1000 * 100_000) / large;
    return `100,000 nodes take ${milliseconds.toFixed(1)} ms, ${((10 * small) / large).toFixed(1)} times as long as 10,000`;
  },
}));
