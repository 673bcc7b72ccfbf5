import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import type { Benchmark, Measurement } from '../benchmark.js';
import { median } from '../timing.js';

const MODSPEC = fileURLToPath(new URL('bin.js', import.meta.resolve('@modspec/cli')));

function timeNode(args: readonly string[]): number {
  const start = performance.now();
  execFileSync(process.execPath, args);
  return performance.now() - start;
}

export const benchmarks: Benchmark[] = [];

export const measurements: Measurement[] = [
  {
    name: 'cli/help',
    measure() {
      const extras = Array.from(
        { length: 21 },
        () => timeNode([MODSPEC, '--help']) - timeNode(['-e', '']),
      );
      return `${median(extras).toFixed(0)} ms more than bare Node`;
    },
  },
];
