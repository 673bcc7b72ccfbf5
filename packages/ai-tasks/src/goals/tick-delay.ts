import type { Goal } from './goal.js';

/** Half a delay, rounded up: for the timer of a goal that is ticked every other tick (1.18+). */
export function reducedTickDelay(ticks: number): number {
  // Both negations are Java's, which wrap around.
  return -(-ticks >> 1) | 0;
}

/** The number of `tick` calls that a goal gets in so many game ticks (1.18+). */
export function adjustedTickDelay(ticks: number, goal: Pick<Goal, 'everyTick'>): number {
  return goal.everyTick ? ticks : reducedTickDelay(ticks);
}
