import { createRequire } from 'node:module';
import { JavaRandom, parseSnbt } from '@modspec/core';
import { NbtTag } from 'deepslate/nbt';
import type { Benchmark } from '../benchmark.js';

const PeerRandom = createRequire(import.meta.url)('java-random') as new (seed: number) => {
  nextInt(bound: number): number;
};

const items = Array.from(
  { length: 1000 },
  (_, slot) =>
    `{Slot:${slot % 100}b,id:"minecraft:item_${slot}",Count:${1 + (slot % 64)}b,tag:{eiocap:{level:${(slot % 40) / 8}f},ench:[{id:32s,lvl:5s}]}}`,
);
const inventory = `{Items:[${items.join(',')}]}`;

const DRAWS = 100_000;

export const benchmarks: Benchmark[] = [
  {
    name: 'core/snbt',
    unit: 'parses',
    ours: () => ({ operations: 1, run: () => parseSnbt(inventory) }),
    peer: {
      name: 'deepslate',
      setUp: () => ({ operations: 1, run: () => NbtTag.fromString(inventory) }),
    },
  },
  {
    name: 'core/random',
    unit: 'draws',
    // Each side has a loop of its own, or the two would share one polymorphic call site.
    ours() {
      const random = new JavaRandom(42);
      function run(): number {
        let sum = 0;
        for (let draw = 0; draw < DRAWS; draw++) sum += random.nextInt(100);
        return sum;
      }
      return { operations: DRAWS, run };
    },
    peer: {
      name: 'java-random',
      setUp() {
        const random = new PeerRandom(42);
        function run(): number {
          let sum = 0;
          for (let draw = 0; draw < DRAWS; draw++) sum += random.nextInt(100);
          return sum;
        }
        return { operations: DRAWS, run };
      },
    },
  },
];
