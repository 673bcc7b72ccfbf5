import { expect, test } from 'vitest';
import { matchesPattern, parsePattern, parseMessageNbt } from '../index.js';

const IDS = ['minecraft:wool', 'HardcoreEnderExpansion:stardust', 'pipes:valve', 'pipes:valve:red'];

test.each([
  ['*', ['minecraft:wool']],
  [':*', IDS],
  ['~hee:*', ['HardcoreEnderExpansion:stardust']],
  ['pipes:valve', ['pipes:valve', 'pipes:valve:red']],
  ['pipes:valve:red', []],
  ['pipes:val', []],
  ['Pipes:*', []],
])('%s matches %j', (id, matched) => {
  expect(IDS.filter((each) => matchesPattern({ id }, { id: each }))).toEqual(matched);
});

test('damage values are a set', () => {
  const pattern = parsePattern('{"id":"wool","damage":[1,3]}');
  const matches = [1, 2, 3].map((damage) => matchesPattern(pattern, { id: 'wool', damage }));
  expect(matches).toEqual([true, false, true]);
});

test('tags must be equal, in types too, but not in order', () => {
  const pattern = parsePattern('{"id":"wool","tag":{"a":1,"b":[1,2]}}');
  const matches = ['{b:[1,2],a:1}', '{a:1b,b:[1,2]}', '{a:1,b:[1,2],c:0}', '{a:1,b:[2,1]}'].map(
    (tag) => matchesPattern(pattern, { id: 'wool', tag: parseMessageNbt(tag) }),
  );
  expect(matches).toEqual([true, false, false, false]);
});
