import { exactDecimal, splitDouble, toDecimal, type Decimal } from './exact-decimal.js';

interface BinaryFormat {
  readonly precisionBits: number;
  /** The exponent of the smallest positive number. */
  readonly smallestExponent: number;
}

const FLOAT: BinaryFormat = { precisionBits: 24, smallestExponent: -149 };
const DOUBLE: BinaryFormat = { precisionBits: 53, smallestExponent: -1074 };
const MOST_DIGITS = 20;

/** `Float.toString` up to Java 18, whose digits are not always the shortest. */
export function printJavaFloat(value: number): string {
  return print(Math.fround(value), FLOAT);
}

/** `Double.toString` up to Java 18, whose digits are not always the shortest. */
export function printJavaDouble(value: number): string {
  return print(value, DOUBLE);
}

function print(value: number, format: BinaryFormat): string {
  if (!Number.isFinite(value)) return String(value);
  if (value < 0 || Object.is(value, -0)) return `-${print(-value, format)}`;
  if (Number.isInteger(value) && value < 1e7) return `${value}.0`;

  const isLong = Number.isInteger(value) && value < 2 ** 63;
  const { digits, exponent } = isLong ? wholeDigits(value, format) : closeDigits(value, format);
  if (exponent < -3 || exponent >= 7) return `${digits[0]}.${digits.slice(1) || '0'}E${exponent}`;
  if (exponent < 0) return `0.${'0'.repeat(-exponent - 1)}${digits}`;
  const whole = digits.slice(0, exponent + 1).padEnd(exponent + 1, '0');
  return `${whole}.${digits.slice(exponent + 1) || '0'}`;
}

/** Java prints a whole number exactly, but for digits that it deems insignificant. */
function wholeDigits(value: number, { precisionBits }: BinaryFormat): Decimal {
  const whole = BigInt(value);
  const spareBits = whole.toString(2).length - 2 - precisionBits;
  const droppedDigits = spareBits < 2 ? 0 : Math.floor(spareBits * Math.log10(2));
  const unit = 10n ** BigInt(droppedDigits);
  return toDecimal(String((whole + unit / 2n) / unit), droppedDigits);
}

/** The first cut of the decimal expansion that lies within the number's margin. */
function closeDigits(value: number, format: BinaryFormat): Decimal {
  const { significand, exponent } = splitDouble(value);
  const topBit = significand.toString(2).length - 1 + exponent;
  const gapExponent = Math.max(topBit - format.precisionBits + 1, format.smallestExponent);
  const isPowerOfTwo = (significand & (significand - 1n)) === 0n;
  const marginExponent = gapExponent - (isPowerOfTwo ? 2 : 1);
  const decimalExponent = exactDecimal(value).exponent;

  // Everything is scaled by the same powers of two and ten, to make it whole.
  const twos = Math.max(0, 2 - exponent);
  const tens = Math.max(0, MOST_DIGITS - decimalExponent);
  const scaled = (two: number, ten: number): bigint =>
    (10n ** BigInt(ten + tens)) << BigInt(two + twos);
  const exact = significand * scaled(exponent, 0);
  const margin = scaled(marginExponent, 0);

  // Just below a power of ten, Java can spend its first digit on a leading zero.
  const hasLeadingZero =
    scaled(0, decimalExponent + 1) - exact < margin &&
    estimateDecimalExponent(significand, topBit) > decimalExponent;
  const shortest = (value < 0.001 || value >= 1e8) && !hasLeadingZero ? 2 : 1;

  for (let length = shortest; ; length++) {
    const lastPlace = decimalExponent - length + 1;
    const unit = scaled(0, lastPlace);
    const cut = exact / unit;
    const below = exact % unit;
    const above = unit - below;
    if (below >= margin && above >= margin) continue;
    const roundsUp = above < below || (above === below && cut % 2n === 1n);
    return toDecimal(String(roundsUp ? cut + 1n : cut), lastPlace);
  }
}

/** Java's estimate of log10, from its tangent at 1.5. It can be one too high. */
function estimateDecimalExponent(significand: bigint, topBit: number): number {
  const fraction = Number(significand) / 2 ** (significand.toString(2).length - 1);
  return Math.floor(
    Math.log10(1.5) + (fraction - 1.5) / (1.5 * Math.LN10) + topBit * Math.log10(2),
  );
}
