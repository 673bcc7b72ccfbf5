import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compareVersions, parseVersionRange } from '../index.js';

const version = fc
  .array(fc.constantFrom('0', '1', '2', '10', '.', '.', '-', 'a', 'rc', 'final', 'sp', 'x', '+'), {
    minLength: 1,
  })
  .map((parts) => parts.join(''));

describe('versions', () => {
  test('rise in this order', () => {
    const rising = [
      '1-alpha',
      '1-b2',
      '1-rc',
      '1-SNAPSHOT',
      '1',
      '1-sp',
      '1-forge',
      '1-1',
      '1.1',
      '1.10',
    ];
    expect(rising.toReversed().sort(compareVersions)).toEqual(rising);
  });

  test('have integers of any size', () => {
    expect(compareVersions('9007199254740993', '9007199254740992')).toBe(1);
    expect(compareVersions('00000000000000000000007', '7')).toBe(0);
  });

  test("1.16's Maven judges a sub-list by its first element", () => {
    expect(compareVersions('1-0.1', '1')).toBe(1);
    expect(compareVersions('1-0.1', '1', { version: '1.16.5' })).toBe(0);
  });

  test('may have any number of sub-lists', () => {
    expect(compareVersions('1-'.repeat(50_000), `${'1-'.repeat(50_000)}2`)).toBe(-1);
  });

  test('compare the same from either side', () => {
    fc.assert(
      fc.property(version, version, (a, b) => compareVersions(a, b) === 0 - compareVersions(b, a)),
    );
  });
});

describe('ranges', () => {
  test.each([
    ['[1.2,2)', '1.2 or later, below 2'],
    ['(,1],(3,)', 'up to 1; or above 3'],
    ['[1.5]', 'exactly 1.5'],
    ['>=2', 'any version'],
    ['', 'no version'],
  ])('"%s" means %s', (text, words) => {
    expect(parseVersionRange(text).describe()).toBe(words);
  });

  test.each([
    ['[1.2', 'closing bracket is missing'],
    ['[1.2)', 'Write [1.2,)'],
    ['[1,1]', 'Write [1]'],
    ['[2,1]', 'below the lower bound'],
    ['[1,3],[2,4]', 'overlap'],
    ['[1,2) or 3', '"or 3" follows'],
  ])('%s is refused with its cause', (text, cause) => {
    expect(() => parseVersionRange(text)).toThrow(cause);
  });

  test('a lower bound agrees with comparing', () => {
    fc.assert(
      fc.property(
        version,
        version,
        (bound, each) =>
          parseVersionRange(`[${bound},)`).contains(each) === compareVersions(each, bound) >= 0,
      ),
    );
  });
});
