import { ModspecError, nbt, printSnbt } from '@modspec/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseMessageNbt } from '../index.js';

function faultIn(text: string) {
  try {
    parseMessageNbt(text);
    return undefined;
  } catch (error) {
    if (!(error instanceof ModspecError)) throw error;
    return {
      code: error.code,
      reason: error.reason,
      at: text.slice((error.place?.column ?? 1) - 1),
    };
  }
}

describe('values', () => {
  test.each([
    ['7', '7'],
    ['7.5', '7.5d'],
    ['7B', '7b'],
    ['200b', '"200b"'],
    ['-9223372036854775808L', '-9223372036854775808L'],
    ['true', '1b'],
    ['2e1', '"2e1"'],
    ['[3, 4]', '[I;3,4]'],
    ['[3,]', '"[3,]"'],
    ['[0:3,1:4]', '[3,4]'],
    ['["x",3,"y"]', '["x","y"]'],
    ['[0:"Owner: me"]', '["Owner: me"]'],
  ])('%s is %s', (written, snbt) => {
    expect(printSnbt(parseMessageNbt(`{"v":${written}}`))).toBe(`{v:${snbt}}`);
  });

  test('a space before the colon keeps the quotes in the name', () => {
    expect([...parseMessageNbt('{"a":1,"b" :2}').value.keys()]).toEqual(['a', '"b"']);
  });

  test('__proto__ is an ordinary name', () => {
    expect(parseMessageNbt('{"__proto__":1}').value.get('__proto__')).toEqual(nbt.int(1));
  });
});

describe('a fault names its cause and its place in the text as written', () => {
  test.each([
    ['{"a":1,"b":2, }', 'white space', ' }'],
    ['{"a":1,"b":2,5}', 'comma in this number', ',5}'],
    ['{"a":1,"b":["x:y"]}', 'list element', ':y"]}'],
    ['{"a":1,"m:b":2}', 'cuts a name', ':b":2}'],
    ['{"a":"x" "b":2}', 'follows a string', '"b":2}'],
    ['{"a":"x\\\\"}', 'backslash', '\\\\"}'],
    ['{"a":1} # why', 'closing bracket', '# why'],
    ['{"a":[1}', 'never closed', '[1}'],
    ['{"a":{x}:1{y:2}}', 'closing bracket', '{y:2}}'],
  ])('%s', (text, cause, at) => {
    expect(faultIn(text)).toEqual({ code: 'parse', reason: expect.stringContaining(cause), at });
  });

  test('of a hang and an error, the earlier entry decides', () => {
    expect(faultIn('{a:[,"x"],b}')?.code).toBe('hang');
    expect(faultIn('{b,a:[,"x"]}')?.code).toBe('parse');
  });
});

test('nesting is limited', () => {
  const nested = (depth: number) => `${'{a:'.repeat(depth)}1${'}'.repeat(depth)}`;
  expect(faultIn(nested(512))).toBeUndefined();
  expect(faultIn(nested(513))?.code).toBe('limit-exceeded');
});

test('any text gives a compound, a parse error or a hang', () => {
  const piece = fc.constantFrom(...'{}[]",:\\ a1'.split(''), '"a":', '{a:', '[1]');
  fc.assert(
    fc.property(fc.string({ unit: piece }), (inside) => {
      expect([undefined, 'parse', 'hang']).toContain(faultIn(`{a:${inside}}`)?.code);
    }),
    { seed: 1, numRuns: 1000 },
  );
});
