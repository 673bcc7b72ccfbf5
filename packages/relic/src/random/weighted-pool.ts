import type { JavaRandom } from '@modspec/core';
import { randomRange } from './draws.js';

/** Items to pick from by weight, with or without putting them back. */
export class WeightedPool<Item> {
  readonly items: readonly Item[];
  readonly weights: readonly number[];
  readonly #isTaken: Uint8Array;
  readonly #taken: Int32Array;
  #takenCount = 0;
  /** An int in the game, so it wraps. */
  #total = 0;
  #weightedCount = 0;

  constructor(items: readonly Item[], weightOf: (item: Item) => number) {
    this.items = items;
    this.weights = items.map((item) => weightOf(item) | 0);
    this.#isTaken = new Uint8Array(items.length);
    this.#taken = new Int32Array(items.length);
    for (const weight of this.weights) this.#count(weight, 1);
  }

  /** How many items are not taken. */
  get size(): number {
    return this.items.length - this.#takenCount;
  }

  pick(random: JavaRandom): Item | undefined {
    const index = this.#pickIndex(random);
    return index < 0 ? undefined : this.items[index];
  }

  /** Picks an item and keeps it out of the pool until `refill`. */
  take(random: JavaRandom): Item | undefined {
    const index = this.#pickIndex(random);
    if (index < 0) return undefined;
    this.#isTaken[index] = 1;
    this.#taken[this.#takenCount++] = index;
    this.#count(this.weights[index] ?? 0, -1);
    return this.items[index];
  }

  refill(): void {
    while (this.#takenCount > 0) {
      const index = this.#taken[--this.#takenCount] ?? 0;
      this.#isTaken[index] = 0;
      this.#count(this.weights[index] ?? 0, 1);
    }
  }

  #count(weight: number, sign: 1 | -1): void {
    this.#total = (this.#total + Math.imul(sign, weight)) | 0;
    if (weight !== 0) this.#weightedCount += sign;
  }

  #pickIndex(random: JavaRandom): number {
    const target = this.#total * random.nextDouble();
    if (this.#weightedCount === 0) return this.#pickEvenly(random);
    const { weights } = this;
    const isTaken = this.#takenCount > 0 ? this.#isTaken : undefined;
    let sum = 0;
    for (let index = 0; index < weights.length; index++) {
      if (isTaken?.[index]) continue;
      sum += weights[index] ?? 0;
      if (sum > target) return index;
    }
    return -1;
  }

  /** Weight 0 excludes nothing: once only such items are left, all are equally likely. */
  #pickEvenly(random: JavaRandom): number {
    let toSkip = randomRange(random, 0, this.size - 1);
    return this.#isTaken.findIndex((isTaken) => !isTaken && toSkip-- === 0);
  }
}

/** The library's weighted pick. Gives nothing for an empty list, and may for negative weights. */
export function randomPick<Item>(
  random: JavaRandom,
  items: readonly Item[],
  weightOf: (item: Item) => number,
): Item | undefined {
  return new WeightedPool(items, weightOf).pick(random);
}
