import { printJavaDouble, toFloat, toInt } from '@modspec/core';

/** A value as tooltips print it. From 10 up it is cut, so 9.999 is `+10.00` and 10.9 is `+10`. */
export function printStatValue(given: number, isPercent: boolean): string {
  const value = toFloat(given);
  const digits = value < 10 ? withTwoDecimals(value) : String(toInt(value));
  return (value > 0 ? '+' : '') + digits + (isPercent ? '%' : '');
}

/** Java's `DecimalFormat("0.00")`. */
function withTwoDecimals(value: number): string {
  const sign = value < 0 || Object.is(value, -0) ? '-' : '';
  const magnitude = Math.abs(value);
  if (magnitude === Infinity) return `${sign}∞`;
  if (magnitude >= 2 ** 24) return `${sign}${printWhole(magnitude)}.00`;
  // A float times 100 fits a double, so a tie here is a true tie, and goes to the even side.
  const hundredths = magnitude * 100;
  const nearest = Math.round(hundredths);
  const rounded = nearest - hundredths === 0.5 ? nearest - (nearest % 2) : nearest;
  return sign + (rounded / 100).toFixed(2);
}

/** Java pads a double's shortest digits with zeros. */
function printWhole(magnitude: number): string {
  const [significand = '', exponent] = printJavaDouble(magnitude).split('E');
  const length = Number(exponent) + 1;
  return significand.replace('.', '').padEnd(length, '0').slice(0, length);
}
