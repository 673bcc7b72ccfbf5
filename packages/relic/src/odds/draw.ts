import { INT_MAX } from '@modspec/core';
import { sumOf } from './pick-chances.js';

/** Several picks from one pool, without putting back. */
export interface Draw {
  readonly weights: readonly number[];
  /** At most the number of weights. */
  readonly count: number;
  /** The indexes of the items that are wanted together. */
  readonly wanted: ReadonlySet<number>;
}

export interface DrawOdds {
  /** The chance that a pick gives nothing. The other chances leave such draws out. */
  readonly failed: number;
  /** For each item, the chance that it is drawn. */
  readonly each: readonly number[];
  /** The chance that all the wanted items are drawn. */
  readonly allWanted: number;
  /** How far off any of these may be; 0 if they are exact. */
  readonly error: number;
}

/** Whether chances are simply proportional to these weights, in any order. */
export function areOrdinaryWeights(weights: readonly number[]): boolean {
  return weights.every((weight) => weight >= 0) && sumOf(weights) <= INT_MAX;
}
