import { printJavaFloat, suggestName } from '@modspec/core';

const MOST_LISTED = 6;

/** `a, b and c`, cut short if there are many. */
export function listOf(items: Iterable<string | null>): string {
  const all = [...items].map(String);
  const shown =
    all.length > MOST_LISTED
      ? [...all.slice(0, MOST_LISTED - 1), `${all.length - MOST_LISTED + 1} more`]
      : all;
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}`;
}

export function didYouMean(written: string, names: Iterable<string>): string | undefined {
  const meant = suggestName(written, names);
  return meant && `Did you mean "${meant}"?`;
}

export function printFloat(float: number): string {
  return printJavaFloat(float).replace(/\.0$/, '');
}
