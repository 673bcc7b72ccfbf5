import { JavaRandom, limitExceeded, toInt, toLong } from '@modspec/core';
import type { Call } from './call.js';
import { invalidMolang } from './syntax.js';

/** The source of Molang's randomness, and the bound on how many dice one evaluation may roll. */
export class Dice {
  readonly #unseeded: JavaRandom;
  readonly #seeded = new JavaRandom(0);
  readonly #maxSteps: number;
  /** In the current evaluation. */
  rolled = 0;
  #rolledInAll = 0;

  constructor(unseeded: JavaRandom, maxSteps: number) {
    this.#unseeded = unseeded;
    this.#maxSteps = maxSteps;
  }

  /** With a seed, every evaluation starts the same sequence again. */
  generator(seed: number | undefined): JavaRandom {
    if (seed === undefined) return this.#unseeded;
    this.#seeded.setSeed(toLong(seed));
    return this.#seeded;
  }

  /** For a caller that evaluates many times, and counts them all as one. */
  limitTotal(): void {
    if (this.#rolledInAll > this.#maxSteps) throw limitExceeded('maxSteps', this.#maxSteps);
  }

  sum(count: number, roll: () => number): number {
    const rolls = Math.max(0, toInt(Math.floor(count)));
    this.rolled += rolls;
    if (this.rolled > this.#maxSteps) throw limitExceeded('maxSteps', this.#maxSteps);
    this.#rolledInAll += rolls;
    let sum = 0;
    for (let done = 0; done < rolls; done++) sum += roll();
    return sum;
  }
}

export function random({ a, b, c, count }: Call, dice: Dice): number {
  const draw = dice.generator(count > 2 ? c : undefined).nextDouble();
  if (count === 1) return draw * a;
  const low = Math.min(a, b);
  return low + draw * (Math.max(a, b) - low);
}

export function randomInteger({ a, b, c, count }: Call, dice: Dice): number {
  const generator = dice.generator(count > 2 ? c : undefined);
  const [first, second] = [toInt(Math.round(a)), toInt(Math.round(b))];
  if (count === 1) return drawBetween(generator, 0, first);
  return drawBetween(generator, Math.min(first, second), Math.max(first, second));
}

export function dieRoll({ a, b: low, c: high, d, count }: Call, dice: Dice): number {
  const generator = dice.generator(count > 3 ? d : undefined);
  return dice.sum(a, () => low + generator.nextDouble() * (high - low));
}

export function dieRollInteger({ a, b, c, d, count }: Call, dice: Dice): number {
  const generator = dice.generator(count > 3 ? d : undefined);
  const [low, high] = [toInt(Math.floor(b)), toInt(Math.ceil(c))];
  return dice.sum(a, () => drawBetween(generator, low, high));
}

function drawBetween(generator: JavaRandom, low: number, high: number): number {
  const choices = (high - low + 1) | 0;
  if (choices <= 0) throw invalidMolang(`No whole number can be drawn from ${low} to ${high}.`);
  return low + generator.nextInt(choices);
}
