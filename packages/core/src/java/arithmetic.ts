import { roundDecimalToFloat } from './parse-float.js';

export const INT_MIN = -2147483648;
export const INT_MAX = 2147483647;
const LONG_LIMIT = 2 ** 63;

/** Java's `(float)`. Float arithmetic is exact when this is applied after every operation. */
export const toFloat: (value: number) => number = Math.fround;

/** Java's `(int)` of a float or double: cuts toward zero, saturates, and turns NaN into 0. */
export function toInt(value: number): number {
  if (value >= INT_MAX) return INT_MAX;
  return value <= INT_MIN ? INT_MIN : value | 0;
}

/** Java's `(long)` of a float or double. */
export function toLong(value: number): bigint {
  if (value >= LONG_LIMIT) return BigInt(LONG_LIMIT) - 1n;
  return Number.isNaN(value) ? 0n : BigInt(Math.trunc(Math.max(value, -LONG_LIMIT)));
}

/** Java's `(float)` of a long. Going through a double would round twice. */
export function longToFloat(value: bigint): number {
  return roundDecimalToFloat(String(value));
}
