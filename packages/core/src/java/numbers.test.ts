import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  hashJavaString,
  nbt,
  nbtAsFloat,
  parseJavaFloat,
  parseJavaInt,
  printJavaDouble,
  printJavaFloat,
  toInt,
  toLong,
  trimJava,
} from '../index.js';

test('casts cut toward zero, saturate, and turn NaN into 0', () => {
  expect([-1.9, -0.5, 3e9, -Infinity, NaN].map(toInt)).toEqual([-1, 0, 2147483647, -2147483648, 0]);
  expect([-1.9, 1e19, -Infinity, NaN].map(toLong)).toEqual([-1n, 2n ** 63n - 1n, -(2n ** 63n), 0n]);
});

test('a long becomes a float in one rounding', () => {
  const justAboveHalfway = 2n ** 60n + 2n ** 36n + 1n;
  expect(Math.fround(Number(justAboveHalfway))).toBe(2 ** 60);
  expect(nbtAsFloat(nbt.long(justAboveHalfway))).toBe(2 ** 60 + 2 ** 37);
});

test('parseJavaInt takes a sign and digits within range, and nothing else', () => {
  expect(['+060', '-0', '-2147483648'].map(parseJavaInt)).toEqual([60, 0, -2147483648]);
  expect(['', ' 1', '1.0', '2147483648'].map(parseJavaInt)).toEqual(Array(4).fill(undefined));
});

test('hashJavaString wraps as an int', () => {
  expect(['', 'ab', 'polygenelubricants'].map(hashJavaString)).toEqual([0, 3105, -2147483648]);
});

test('trimJava drops control characters but keeps a no-break space', () => {
  expect(trimJava('\0\t a\u00a0 ')).toBe('a\u00a0');
});

describe('number text', () => {
  test('every printed float and double reads back the same', () => {
    fc.assert(
      fc.property(fc.float(), fc.double(), (float, double) => {
        expect(parseJavaFloat(printJavaFloat(float))).toBe(float);
        expect(Number(printJavaDouble(double))).toBe(double);
      }),
      { numRuns: 1000 },
    );
  });

  test('a decimal just beside the middle of two floats goes to the nearer one', () => {
    fc.assert(
      fc.property(fc.integer({ min: 2 ** 23, max: 2 ** 24 - 1 }), (whole) => {
        expect(parseJavaFloat(`${whole}.5${'0'.repeat(30)}1`)).toBe(whole + 1);
        expect(parseJavaFloat(`-${whole}.4${'9'.repeat(30)}`)).toBe(-whole);
        expect(parseJavaFloat(`${whole}.5`)).toBe(whole + (whole % 2));
      }),
    );
  });

  test('a tiny number just below a power of ten may round up to it, as on Java 17', () => {
    expect(printJavaDouble(20 * Number.MIN_VALUE)).toBe('1.0E-322');
    expect(printJavaFloat(7 * 2 ** -149)).toBe('9.8E-45');
  });

  test('the largest float holds out until halfway to the next power of two', () => {
    const halfway = 2n ** 128n - 2n ** 103n;
    expect(parseJavaFloat(String(halfway - 1n))).toBe(2 ** 128 - 2 ** 104);
    expect(parseJavaFloat(String(halfway))).toBe(Infinity);
  });
});
