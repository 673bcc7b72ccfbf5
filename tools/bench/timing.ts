import type { Workload } from './benchmark.js';

const WARM_UP_MS = 400;
const ROUND_MS = 150;
const ROUNDS = 7;

/** The median operations per second of each workload. They take turns, to share any disturbance. */
export function measureRates(workloads: readonly Workload[]): number[] {
  for (const workload of workloads) timeRound(workload, WARM_UP_MS);
  const rounds = Array.from({ length: ROUNDS }, () =>
    workloads.map((each) => timeRound(each, ROUND_MS)),
  );
  return workloads.map((_, index) => median(rounds.map((rates) => rates[index] ?? 0)));
}

export function median(values: readonly number[]): number {
  return values.toSorted((left, right) => left - right)[values.length >> 1] ?? Number.NaN;
}

function timeRound(workload: Workload, milliseconds: number): number {
  const start = performance.now();
  for (let calls = 1; ; calls++) {
    if (workload.run() === undefined) throw new Error('A workload must return its result.');
    const elapsed = performance.now() - start;
    if (elapsed >= milliseconds) return (calls * workload.operations * 1000) / elapsed;
  }
}
