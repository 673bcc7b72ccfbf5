import { ModspecError, trimJava } from '@modspec/core';
import type { LoaderOptions } from '../loaders.js';
import { compareParsed, compareVersions, parseVersion, type ParsedVersion } from './compare.js';

export interface VersionBound {
  readonly version: string;
  readonly inclusive: boolean;
}

/** An absent bound is open. */
export interface VersionInterval {
  readonly lower?: VersionBound;
  readonly upper?: VersionBound;
}

/** A Maven version range, such as `[1.2,2)`. */
export interface VersionRange {
  /** As written. */
  readonly text: string;
  /** None for the empty text; one without bounds for a text without brackets. */
  readonly intervals: readonly VersionInterval[];
  contains(version: string): boolean;
  /** In words: `1.2 or later, below 2`. */
  describe(): string;
}

/**
 * A text that starts with no bracket (`1.5`, `>=2`) matches everything, and the empty text nothing.
 * @throws ModspecError `invalid-range`.
 */
export function parseVersionRange(text: string, options: LoaderOptions = {}): VersionRange {
  const intervals = text === '' ? [] : /^[[(]/.test(text) ? readIntervals(text, options) : [{}];
  const tests = intervals.map(({ lower, upper }) => ({
    isAboveLower: testBound(lower, 1, options),
    isBelowUpper: testBound(upper, -1, options),
  }));
  return {
    text,
    intervals,
    contains(version) {
      const parsed = parseVersion(version);
      return tests.some((test) => test.isAboveLower(parsed) && test.isBelowUpper(parsed));
    },
    describe: () => intervals.map(describeInterval).join('; or ') || 'no version',
  };
}

function testBound(
  bound: VersionBound | undefined,
  inside: 1 | -1,
  options: LoaderOptions,
): (version: ParsedVersion) => boolean {
  if (!bound) return () => true;
  const limit = parseVersion(bound.version);
  return (version) => {
    const order = inside * compareParsed(version, limit, options);
    return order > 0 || (order === 0 && bound.inclusive);
  };
}

function readIntervals(text: string, options: LoaderOptions): VersionInterval[] {
  const intervals: VersionInterval[] = [];
  for (let rest = text; rest !== '';) {
    if (!/^[[(]/.test(rest)) throw invalid(text, `"${rest}" follows the closing bracket`);
    const end = rest.search(/[)\]]/) + 1;
    if (end === 0) throw invalid(text, 'the closing bracket is missing');
    const interval = readInterval(rest.slice(0, end), text, options);
    const { lower } = interval;
    const before = intervals.at(-1)?.upper;
    if (before && (!lower || compareVersions(lower.version, before.version, options) < 0)) {
      throw invalid(text, 'its intervals overlap or are out of order');
    }
    intervals.push(interval);
    rest = trimJava(trimJava(rest.slice(end)).replace(/^,/, ''));
  }
  return intervals;
}

function readInterval(written: string, text: string, options: LoaderOptions): VersionInterval {
  const [includesLower, includesUpper] = [written.startsWith('['), written.endsWith(']')];
  const inner = trimJava(written.slice(1, -1));
  const comma = inner.indexOf(',');
  if (comma < 0) {
    const hint = `Write [${inner},) for that version or later, or [${inner}] for it alone.`;
    if (!includesLower || !includesUpper) throw invalid(text, 'the comma is missing', hint);
    const only = { version: inner, inclusive: true };
    return { lower: only, upper: only };
  }
  const [lower, upper] = [trimJava(inner.slice(0, comma)), trimJava(inner.slice(comma + 1))];
  if (lower === upper) {
    throw lower === ''
      ? invalid(text, 'it has no bound', 'Write [0,) for any version.')
      : invalid(text, 'both bounds are the same', `Write [${lower}] for exactly that version.`);
  }
  if (lower !== '' && upper !== '' && compareVersions(upper, lower, options) < 0) {
    throw invalid(text, `the upper bound ${upper} is below the lower bound ${lower}`);
  }
  return {
    ...(lower !== '' && { lower: { version: lower, inclusive: includesLower } }),
    ...(upper !== '' && { upper: { version: upper, inclusive: includesUpper } }),
  };
}

function describeInterval({ lower, upper }: VersionInterval): string {
  if (lower && lower === upper) return `exactly ${lower.version}`;
  const parts = [
    lower && (lower.inclusive ? `${lower.version} or later` : `above ${lower.version}`),
    upper && (upper.inclusive ? `up to ${upper.version}` : `below ${upper.version}`),
  ];
  return parts.filter(Boolean).join(', ') || 'any version';
}

function invalid(
  text: string,
  cause: string,
  hint = 'Write it like [1.2,) or [1.2,2).',
): ModspecError {
  return new ModspecError('invalid-range', `"${text}" is no version range: ${cause}.`, { hint });
}
