import { exactDecimal, toDecimal } from './exact-decimal.js';
import { compareStrings, trimJava } from './strings.js';

const WORD = /^[+-]?(?:NaN|Infinity)$/;
const DECIMAL = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)[fd]?$/i;
const HEXADECIMAL = /^([+-]?)0x(?=\.?[\da-f])([\da-f]*)(?:\.([\da-f]*))?p([+-]?\d+)[fd]?$/i;

/** Where rounding to float32 would land if the exponent did not run out. */
const BEYOND_FLOAT_MAX = 2 ** 128;

/** `Float.parseFloat`; undefined where Java throws. */
export function parseJavaFloat(text: string): number | undefined {
  const trimmed = trimJava(text);
  const decimal = DECIMAL.exec(trimmed)?.[1];
  if (decimal !== undefined) return roundDecimalToFloat(decimal);
  if (WORD.test(trimmed)) return Number(trimmed);
  const hexadecimal = HEXADECIMAL.exec(trimmed);
  if (!hexadecimal) return undefined;
  const [, sign, whole = '', fraction = '', exponent] = hexadecimal;
  const magnitude = roundHexToFloat(whole + fraction, Number(exponent) - 4 * fraction.length);
  return sign === '-' ? -magnitude : magnitude;
}

/** Rounds a decimal to float32 once, where `Math.fround(Number(text))` would round twice. */
export function roundDecimalToFloat(text: string): number {
  const double = Number(text);
  const float = Math.fround(double);
  if (float === double) return float;

  // The first rounding only matters if it lands exactly between two floats.
  const magnitude = Math.abs(double);
  if (magnitude >= BEYOND_FLOAT_MAX) return float;
  const chosen = Math.min(Math.abs(float), BEYOND_FLOAT_MAX);
  const other = 2 * magnitude - chosen;
  if (Math.fround(other) !== other) return float;

  const side = compareWithDouble(text, magnitude);
  if (side === 0) return float;
  return (
    Math.sign(double) * Math.fround(side > 0 ? Math.max(chosen, other) : Math.min(chosen, other))
  );
}

function compareWithDouble(text: string, magnitude: number): number {
  const [significand = '', exponent = '0'] = text.replace(/^[+-]/, '').split(/e/i);
  const [whole = '', fraction = ''] = significand.split('.');
  const written = toDecimal(whole + fraction, Number(exponent) - fraction.length);
  const exact = exactDecimal(magnitude);
  return written.exponent - exact.exponent || compareStrings(written.digits, exact.digits);
}

function roundHexToFloat(allDigits: string, exponent: number): number {
  const digits = allDigits.replace(/^0+/, '');
  if (digits === '') return 0;
  // Ten digits fit a double with room to spare; of the rest it only matters whether it is zero.
  const [kept, rest] = [digits.slice(0, 10), digits.slice(10)];
  const significand = Number.parseInt(kept, 16) + (/[^0]/.test(rest) ? 0.5 : 0);
  return Math.fround(significand * 2 ** (exponent + 4 * rest.length));
}
