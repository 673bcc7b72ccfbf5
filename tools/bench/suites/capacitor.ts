import { readCapacitor } from '@modspec/capacitor';
import type { Benchmark } from '../benchmark.js';

const TAGS = Array.from(
  { length: 100 },
  (_, index) =>
    `{eiocap:{level:${1 + index / 40}f,energy_use:3.5f,block_vat:{energy_buffer:2f},"enderio:block_sag_mill/use":4.25f}}`,
);

export const benchmarks: Benchmark[] = [
  {
    name: 'capacitor/resolve',
    unit: 'capacitors',
    ours: () => ({
      operations: TAGS.length,
      run() {
        let sum = 0;
        for (const nbt of TAGS) {
          for (const value of readCapacitor({ nbt })?.resolveAll() ?? []) sum += value.int;
        }
        return sum;
      },
    }),
  },
];
