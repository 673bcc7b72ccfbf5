import { readCapacitor } from '@modspec/capacitor';
import { toInt } from '@modspec/core';
import type { Benchmark } from '../benchmark.js';

const TAGS = Array.from(
  { length: 100 },
  (_, index) =>
    `{eiocap:{level:${1 + index / 40}f,energy_use:3.5f,block_vat:{energy_buffer:2f},"enderio:block_sag_mill/use":4.25f}}`,
);

function sumValues(): number {
  let sum = 0;
  for (const nbt of TAGS) {
    for (const float of readCapacitor({ nbt })?.resolveFloats() ?? []) sum += toInt(float);
  }
  return sum;
}

function sumExplainedValues(): number {
  let sum = 0;
  for (const nbt of TAGS) {
    for (const value of readCapacitor({ nbt })?.resolveAll() ?? []) sum += value.int;
  }
  return sum;
}

export const benchmarks: Benchmark[] = [
  {
    name: 'capacitor/resolve',
    unit: 'capacitors',
    ours: () => ({ operations: TAGS.length, run: sumValues }),
  },
  {
    name: 'capacitor/explain',
    unit: 'capacitors',
    ours: () => ({ operations: TAGS.length, run: sumExplainedValues }),
  },
];
