// Runs one benchmark or measurement and prints its result as JSON.
import type { Benchmark, Suite } from './benchmark.js';
import { measureRates } from './timing.js';

export interface Rates {
  readonly ours: number;
  readonly peer: number | null;
  readonly ratio: number | null;
}

function measure(benchmark: Benchmark): Rates {
  const workloads = [benchmark.ours(), ...(benchmark.peer ? [benchmark.peer.setUp()] : [])];
  const [ours = 0, peer = null] = measureRates(workloads);
  return { ours, peer, ratio: peer === null ? null : ours / peer };
}

const [suiteName, name] = process.argv.slice(2);
const suite = (await import(new URL(`suites/${suiteName}.js`, import.meta.url).href)) as Suite;
const benchmark = suite.benchmarks.find((each) => each.name === name);
const measurement = suite.measurements?.find((each) => each.name === name);
console.log(JSON.stringify(benchmark ? measure(benchmark) : measurement?.measure()));
