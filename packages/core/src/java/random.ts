import { ModspecError } from '../error.js';

// The 48-bit state and multiplier are kept in two 24-bit halves: BigInt is 12 times slower.
const HALF = 0x1000000;
const HALF_MASK = 0xffffff;
const MULTIPLIER = 0x5deece66dn;
const MULTIPLIER_HIGH = 0x5de;
const MULTIPLIER_LOW = 0xece66d;
const INCREMENT = 11;

/** `java.util.Random`: the same seed gives the same numbers. */
export class JavaRandom {
  #high = 0;
  #low = 0;
  #spareGaussian: number | undefined;

  constructor(seed: bigint | number) {
    this.setSeed(seed);
  }

  setSeed(seed: bigint | number): void {
    if (typeof seed !== 'bigint' && !Number.isSafeInteger(seed)) {
      const hint = 'Use a whole number, and a bigint such as 42n beyond 2^53.';
      throw new ModspecError('bad-seed', `${seed} is no exact seed.`, { hint });
    }
    const state = BigInt.asUintN(48, BigInt(seed) ^ MULTIPLIER);
    this.#high = Number(state >> 24n);
    this.#low = Number(state) & HALF_MASK;
    this.#spareGaussian = undefined;
  }

  /** Any int or, given a bound, one from 0 up to but not including it. */
  nextInt(bound?: number): number {
    if (bound === undefined) return this.#next32();
    if (bound <= 0 || (bound | 0) !== bound) {
      throw new ModspecError('bad-bound', `The bound must be a positive int, but is ${bound}.`);
    }
    const largest = bound - 1;
    if ((bound & largest) === 0) return (this.#next32() >>> 1) >>> (Math.clz32(largest) - 1);
    for (;;) {
      const draw = this.#next32() >>> 1;
      const result = draw % bound;
      // A draw from the last, incomplete run of `bound` values would favour small results.
      if (((draw - result + largest) | 0) >= 0) return result;
    }
  }

  nextLong(): bigint {
    return BigInt.asIntN(64, (BigInt(this.#next32()) << 32n) + BigInt(this.#next32()));
  }

  nextBoolean(): boolean {
    return this.#next32() < 0;
  }

  nextFloat(): number {
    return (this.#next32() >>> 8) / HALF;
  }

  nextDouble(): number {
    return ((this.#next32() >>> 6) * 2 ** 27 + (this.#next32() >>> 5)) / 2 ** 53;
  }

  /** The polar method, which makes two numbers at a time. */
  nextGaussian(): number {
    const spare = this.#spareGaussian;
    this.#spareGaussian = undefined;
    if (spare !== undefined) return spare;
    for (;;) {
      const x = 2 * this.nextDouble() - 1;
      const y = 2 * this.nextDouble() - 1;
      const squaredRadius = x * x + y * y;
      if (squaredRadius >= 1 || squaredRadius === 0) continue;
      const scale = Math.sqrt((-2 * Math.log(squaredRadius)) / squaredRadius);
      this.#spareGaussian = y * scale;
      return x * scale;
    }
  }

  /** Advances the state and gives its top 32 bits. */
  #next32(): number {
    const oldLow = this.#low;
    const carry = ((oldLow * MULTIPLIER_LOW + INCREMENT) / HALF) | 0;
    const crossTerms = Math.imul(this.#high, MULTIPLIER_LOW) + Math.imul(oldLow, MULTIPLIER_HIGH);
    const high = (crossTerms + carry) & HALF_MASK;
    const low = (Math.imul(oldLow, MULTIPLIER_LOW) + INCREMENT) & HALF_MASK;
    this.#high = high;
    this.#low = low;
    return (high << 8) | (low >>> 16);
  }
}
