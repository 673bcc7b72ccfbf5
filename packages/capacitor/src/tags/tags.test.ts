import { nbt, parseSnbt, printSnbt } from '@modspec/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  capacitorTag,
  editCapacitorTag,
  parseStack,
  toCraftTweaker,
  toGiveCommand,
} from '../index.js';

describe('editing a tag', () => {
  test('sets and removes entries, keeps the rest, and leaves the original alone', () => {
    const text = '{display:{Name:"Old"},eiocap:{area:2.0f,block_vat:{energy_use:2.0f},level:1.0f}}';
    const original = parseSnbt(text);
    const edited = editCapacitorTag(original, { area: null, block_vat: { energy_buffer: 3 } });
    expect(printSnbt(edited)).toBe(
      '{display:{Name:"Old"},eiocap:{block_vat:{energy_buffer:3.0f,energy_use:2.0f},level:1.0f}}',
    );
    expect(printSnbt(original)).toBe(text);
  });

  test('refuses to write what the game would ignore', () => {
    expect(() => capacitorTag({ level: 12 })).toThrow('not from 0 to below 10');
    expect(() => capacitorTag({ level: 1, block_vat: { speed: 2 } })).toThrow('no key of the type');
    expect(() => editCapacitorTag('{}', { area: 2 })).toThrow('There is no level');
  });
});

describe('stacks as text', () => {
  const finite = { noNaN: true, noDefaultInfinity: true };
  const leaf = fc.oneof(
    fc.float(finite).map(nbt.float),
    fc.double(finite).map(nbt.double),
    fc.integer().map(nbt.int),
    fc.integer().map(nbt.byte),
    fc.bigInt().map(nbt.long),
    fc.string().map(nbt.string),
    fc.array(fc.integer()).map((value) => ({ type: 'intArray', value }) as const),
  );
  const compoundOf = (value: typeof leaf) =>
    fc
      .array(fc.tuple(fc.string({ minLength: 1 }), value), { minLength: 1, maxLength: 4 })
      .map((entries) => nbt.compound(entries));
  const stacks = fc.record({
    item: fc.constant('my_mod:cell'),
    meta: fc.integer({ min: 1, max: 500 }),
    count: fc.integer({ min: 2, max: 64 }),
    nbt: compoundOf(fc.oneof(leaf, compoundOf(leaf)) as typeof leaf),
  });

  test.each([toGiveCommand, toCraftTweaker])('parseStack reads back what %o prints', (print) => {
    fc.assert(
      fc.property(stacks, (stack) => {
        expect(parseStack(print(stack))).toEqual(stack);
      }),
    );
  });

  test.each([
    ['enderio:item_basic_capacitor:2', { item: 'enderio:item_basic_capacitor', meta: 2 }],
    ['stick{a:1}', { item: 'minecraft:stick', nbt: parseSnbt('{a:1}') }],
    ['{a: 4 as float}', { nbt: parseSnbt('{a:4f}') }],
  ])('reads %s', (text, stack) => {
    expect(parseStack(text)).toEqual(stack);
  });

  test('an error points into the whole text', () => {
    expect(() => parseStack('/give @p stick 1 0 {a/b:1}')).toThrow('<stack>:1:22: Expected ":"');
  });

  test('any text gives a stack or a coded error', () => {
    const pieces = fc.constantFrom(
      '<a:b>',
      '.withTag(',
      '{',
      '}',
      '[',
      ']',
      'a',
      ':',
      ',',
      '4',
      '.',
      '-',
      ' as ',
      'float',
      ')',
      '"',
    );
    const outcome = (text: string) => {
      try {
        return parseStack(text) && 'stack';
      } catch (error) {
        return (error as Error).name;
      }
    };
    fc.assert(
      fc.property(fc.string({ unit: pieces, maxLength: 14 }), (text) => {
        expect(['stack', 'ModspecError']).toContain(outcome(`<a:b>.withTag({${text}`));
      }),
      { numRuns: 1000 },
    );
  });
});
