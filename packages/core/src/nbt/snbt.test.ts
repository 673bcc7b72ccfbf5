import fc from 'fast-check';
import { expect, test } from 'vitest';
import { getNbt, ModspecError, nbt, parseSnbt, printSnbt, type NbtTag } from '../index.js';

const finite = { noNaN: true, noDefaultInfinity: true };
const { compound } = fc.letrec<{ tag: NbtTag; compound: NbtTag }>((tie) => ({
  tag: fc.oneof(
    { maxDepth: 3 },
    fc.integer().map(nbt.byte),
    fc.integer().map(nbt.short),
    fc.integer().map(nbt.int),
    fc.bigInt().map(nbt.long),
    fc.float(finite).map(nbt.float),
    fc.double(finite).map(nbt.double),
    fc.string({ unit: 'binary' }).map(nbt.string),
    fc.array(fc.integer()).map((value) => ({ type: 'intArray', value }) as const),
    fc.array(tie('compound'), { maxLength: 2 }).map(nbt.list),
    tie('compound'),
  ),
  compound: fc
    .array(fc.tuple(fc.string({ minLength: 1 }), tie('tag')), { maxLength: 4 })
    .map((entries) => nbt.compound(entries)),
}));

test('what is printed reads back the same', () => {
  fc.assert(
    fc.property(compound, (tag) => {
      expect(parseSnbt(printSnbt(tag))).toEqual(tag);
    }),
  );
});

test('any text gives a tag or a ModspecError with a place', () => {
  const unit = fc.constantFrom(...'{}[]:,;"\\ aBI1.-f'.split(''));
  const outcome = (text: string) => {
    try {
      return parseSnbt(text).type;
    } catch (error) {
      return error instanceof ModspecError && error.place?.column ? 'error' : error;
    }
  };
  fc.assert(
    fc.property(fc.string({ unit }), (text) => {
      expect(['compound', 'error']).toContain(outcome(`{a:${text}`));
    }),
    { numRuns: 2000 },
  );
});

test.each([
  ['{a:“x”}', 'straight quotes'],
  ["{a:'x'}", 'only double quotes'],
  ['{a:1,5f}', 'with a point'],
  ['{a:2 as float}', 'CraftTweaker'],
  ['{id:minecraft:stone}', 'in double quotes'],
])('the error for %s names the slip', (text, hint) => {
  expect(() => parseSnbt(text)).toThrow(hint);
});

test('an error has its line and column', () => {
  expect(() => parseSnbt('{\n  a:[1,2b]}', { file: 'x.snbt' })).toThrow('x.snbt:2:8:');
});

test('nesting stops at the limit, which can be raised', () => {
  const nested = (depth: number) => `{a:${'['.repeat(depth - 1)}${']'.repeat(depth - 1)}}`;
  expect(parseSnbt(nested(512)).type).toBe('compound');
  expect(() => parseSnbt(nested(513))).toThrow(expect.objectContaining({ code: 'limit-exceeded' }));
  expect(parseSnbt(nested(513), { limits: { maxDepth: 600 } }).type).toBe('compound');
});

test('getNbt wants the exact type, and __proto__ is an ordinary key', () => {
  const tag = parseSnbt('{__proto__:1f}');
  expect(getNbt(tag, '__proto__', 'float')).toBe(1);
  expect(getNbt(tag, '__proto__', 'double')).toBeUndefined();
  expect(getNbt(tag, 'constructor', 'float')).toBeUndefined();
});
