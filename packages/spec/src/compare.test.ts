import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compare, type Json } from './index.js';

test.each<[string, Json, unknown, object?]>([
  ['keys that are not expected', { a: 1 }, { a: 1, b: 2 }],
  ['either zero for 0', [0, 0], [0, -0]],
  ['numbers in words', ['NaN', '-Infinity', '-0'], [NaN, -Infinity, -0]],
  ['a long as a decimal string', '9007199254740993', 9007199254740993n],
  ['a typed array or a map', [[1], { a: 2 }], [Float32Array.of(1), new Map([['a', 2]])]],
  ['float32 rounding, when asked', 0.1, Math.fround(0.1), { float32: true }],
  ['a difference within the tolerance', 1, 1.25, { tolerance: 0.25 }],
])('accepts %s', (_, expected, actual, options) => {
  expect(compare(expected, actual, options)).toEqual([]);
});

test.each<[string, Json, unknown, string, object?]>([
  ['a longer array', [1], [1, 2], 'then.length'],
  ['a shorter array', [1, 2], [1], 'then.length'],
  ['a missing key', { a: null }, {}, 'then.a'],
  ['an inherited key', { constructor: {} }, {}, 'then.constructor'],
  ['an unexpected error, at any depth', [{}], [{ error: 'x' }], 'then[0].error'],
  ['0 for "-0"', '-0', 0, 'then'],
  ['a number for a string', '1', 1, 'then'],
  ['an array for an object', {}, [], 'then'],
  ['float32 rounding, unasked', 0.1, Math.fround(0.1), 'then'],
  ['NaN, whatever the tolerance', 1, NaN, 'then', { tolerance: 1e9 }],
  [
    'a difference past the tolerance',
    { 'a b': 1 },
    { 'a b': 1.26 },
    'then["a b"]',
    { tolerance: 0.25 },
  ],
])('refuses %s', (_, expected, actual, path, options) => {
  expect(compare(expected, actual, options)).toMatchObject([{ path }]);
});

test('any value matches itself, and not the same value in a list', () => {
  fc.assert(
    fc.property(fc.json(), (text) => {
      expect(compare(JSON.parse(text), JSON.parse(text))).toEqual([]);
      expect(compare(JSON.parse(text), [JSON.parse(text)])).not.toEqual([]);
    }),
  );
});
