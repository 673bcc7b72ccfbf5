/** A positive number as `d.ddd × 10^exponent`. The digits neither start nor end with a zero. */
export interface Decimal {
  readonly digits: string;
  readonly exponent: number;
}

/** The number `digits × 10^scale`. */
export function toDecimal(digits: string, scale: number): Decimal {
  const start = digits.search(/[1-9]/);
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  return { digits: digits.slice(start, end), exponent: digits.length - start - 1 + scale };
}

/** A positive, finite double as `significand × 2^exponent`, without rounding. */
export function splitDouble(value: number): { significand: bigint; exponent: number } {
  const [bits = 0n] = new BigUint64Array(Float64Array.of(value).buffer);
  const biasedExponent = Number(bits >> 52n);
  const fraction = BigInt.asUintN(52, bits);
  if (biasedExponent === 0) return { significand: fraction, exponent: -1074 };
  return { significand: fraction | (1n << 52n), exponent: biasedExponent - 1075 };
}

/** Every decimal digit of a positive, finite double. */
export function exactDecimal(value: number): Decimal {
  const { significand, exponent } = splitDouble(value);
  if (exponent >= 0) return toDecimal(String(significand << BigInt(exponent)), 0);
  return toDecimal(String(significand * 5n ** BigInt(-exponent)), exponent);
}
