import { INT_MAX, INT_MIN } from './arithmetic.js';

/** `Integer.parseInt` for ASCII digits; undefined where Java throws. */
export function parseJavaInt(text: string): number | undefined {
  if (!/^[+-]?\d+$/.test(text)) return undefined;
  const value = Number(text);
  return value >= INT_MIN && value <= INT_MAX ? value | 0 : undefined;
}
