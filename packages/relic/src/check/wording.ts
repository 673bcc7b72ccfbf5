import { printJavaFloat } from '@modspec/core';

export function printFloat(float: number): string {
  return printJavaFloat(float).replace(/\.0$/, '');
}
