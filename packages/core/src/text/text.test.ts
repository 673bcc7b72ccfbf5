import { expect, test } from 'vitest';
import { countOf, didYouMean, listOf, SourceText, suggestName } from '../index.js';

const TEXT = '{"é": 1}';

test.each([
  ['utf-8', Buffer.from(TEXT)],
  ['utf-8', Buffer.from(`\ufeff${TEXT}`)],
  ['utf-16le', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
  ['utf-16le', Buffer.from(TEXT, 'utf16le')],
  ['utf-16be', Buffer.from(`\ufeff${TEXT}`, 'utf16le').swap16()],
  [
    'utf-32le',
    new Uint8Array(Uint32Array.from(`\ufeff${TEXT}`, (each) => each.charCodeAt(0)).buffer),
  ],
])('recognises and reads %s', (encoding, bytes) => {
  expect(new SourceText(bytes)).toMatchObject({ text: TEXT, encoding });
});

test('reads a code page as Java would misread it', () => {
  expect(new SourceText(Buffer.from(TEXT, 'latin1'))).toMatchObject({
    text: '{"\ufffd": 1}',
    encoding: 'code-page',
  });
});

test('every kind of line break counts once', () => {
  const source = new SourceText('a\r\nb\rc\nd');
  expect([1, 2, 3, 4, 5].map((line) => source.lineAt(line))).toEqual([
    'a',
    'b',
    'c',
    'd',
    undefined,
  ]);
  expect(source.placeAt(5)).toMatchObject({ line: 3, column: 1 });
});

test('suggests the closest name, but not a far one', () => {
  const names = ['buffer', 'intake', 'use'];
  expect(['bufer', 'INTAKE', 'ues', 'speed'].map((name) => suggestName(name, names))).toEqual([
    ...names,
    undefined,
  ]);
});

test('words a suggestion, but offers no letter for another', () => {
  expect(didYouMean('bufer', ['buffer'])).toBe('Did you mean "buffer"?');
  expect(didYouMean('B', ['A'])).toBeUndefined();
});

test('lists names, and cuts a long list short', () => {
  const lists = ['', 'a', 'abc', 'abcdefg'].map(listOf);
  expect(lists).toEqual(['', 'a', 'a, b and c', 'a, b, c, d, e and 2 more']);
});

test('counts things in words', () => {
  expect([1, 1200].map((count) => countOf(count, 'file'))).toEqual(['1 file', '1,200 files']);
});
