import { JavaRandom } from '@modspec/core';
import { WeightedPool } from '../random/weighted-pool.js';
import type { Draw, DrawOdds } from './draw.js';

const MOST_SAMPLES = 250_000;
const STANDARD_ERRORS = 4;

/** Estimates a draw by trying it as often as `steps` allow. The seed is fixed. */
export function sampleDraw({ weights, count, wanted }: Draw, steps: number): DrawOdds {
  const affordable = Math.floor(steps / (weights.length * count));
  const samples = Math.max(1, Math.min(MOST_SAMPLES, affordable));
  const random = new JavaRandom(0);
  const pool = new WeightedPool([...weights.keys()], (item) => weights[item] ?? 0);
  const hits = weights.map(() => 0);
  let failed = 0;
  let allWanted = 0;

  for (let sample = 0; sample < samples; sample++) {
    const drawn = drawOnce(pool, count, random);
    if (!drawn) failed++;
    else if (drawn.filter((item) => wanted.has(item)).length === wanted.size) allWanted++;
    for (const item of drawn ?? []) hits[item] = (hits[item] ?? 0) + 1;
  }

  const error = [failed, allWanted, ...hits].reduce(
    (widest, each) => Math.max(widest, marginOf(each, samples)),
    0,
  );
  const each = hits.map((hit) => hit / samples);
  return { failed: failed / samples, each, allWanted: allWanted / samples, error };
}

function drawOnce(
  pool: WeightedPool<number>,
  count: number,
  random: JavaRandom,
): number[] | undefined {
  const drawn: number[] = [];
  pool.refill();
  while (drawn.length < count) {
    const item = pool.take(random);
    if (item === undefined) return undefined;
    drawn.push(item);
  }
  return drawn;
}

/** From the observed share to the far end of Agresti and Coull's interval, which holds at 0 hits. */
function marginOf(hits: number, samples: number): number {
  const padded = samples + STANDARD_ERRORS ** 2;
  const centre = (hits + STANDARD_ERRORS ** 2 / 2) / padded;
  const halfWidth = STANDARD_ERRORS * Math.sqrt((centre * (1 - centre)) / padded);
  return Math.min(1, halfWidth + Math.abs(centre - hits / samples));
}
