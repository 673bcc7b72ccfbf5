import { trimJava } from '@modspec/core';

const DECIMAL = /^([+-]?(?:NaN$|Infinity$|(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?))[fFdD]?$/;
const HEXADECIMAL = /^([+-]?)0x(?=\.?[\da-f])([\da-f]*)(?:\.([\da-f]*))?p([+-]?\d+)[fd]?$/i;

/** `Double.parseDouble`; undefined where Java throws. */
export function parseNumberLiteral(text: string): number | undefined {
  const trimmed = trimJava(text);
  const decimal = DECIMAL.exec(trimmed)?.[1];
  if (decimal !== undefined) return Number(decimal);
  const hexadecimal = HEXADECIMAL.exec(trimmed);
  if (!hexadecimal) return undefined;
  const [, sign, whole = '', fraction = '', exponent] = hexadecimal;
  const digits = Number(`0x${whole}${fraction}`);
  const magnitude = digits && digits * 2 ** (Number(exponent) - 4 * fraction.length);
  return sign === '-' ? -magnitude : magnitude;
}
