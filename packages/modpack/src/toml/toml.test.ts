import { ModspecError, SourceText } from '@modspec/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fromToml, toToml } from '../config/elements.js';
import { parseToml } from './parse-toml.js';
import { printValue } from './print-toml.js';

const read = (text: string | Uint8Array) => fromToml(parseToml(new SourceText(text, 'a.toml')));

test.each([
  ['a.b = 1\n"c d" = 0x1F', { a: { b: 1 }, 'c d': 31 }],
  ['a = [1, "x", # why\n  [2.5],\n]', { a: [1, 'x', [2.5]] }],
  ['a = { b = true, c.d = -inf }', { a: { b: true, c: { d: -Infinity } } }],
  ["a = '''\nit's \\n'''", { a: "it's \\n" }],
  ['a = """x \\\n   y\\u00e9"z"""', { a: 'x yé"z' }],
  [
    'a = 1_000\nb = 3000000000\nc = 2020-01-02T03:04:05Z',
    { a: 1000, b: 3000000000n, c: '2020-01-02T03:04:05Z' },
  ],
  ['[[a]]\n[a.b]\nc = 1\n[[a]]', { a: [{ b: { c: 1 } }, {}] }],
  ['[a.b]\n[a]\nc = 1', { a: { b: {}, c: 1 } }],
  ['\ufeffa = 1\r\nb = 2\r\n', { a: 1, b: 2 }],
])('reads %j', (text, value) => {
  expect(read(text)).toEqual(value);
});

test('__proto__ is an ordinary key', () => {
  expect(Object.keys(read('__proto__ = 1'))).toEqual(['__proto__']);
});

test.each([
  ['a = “x”', '1:5: Curly quotes'],
  ['a = 1,5', '1:6: A decimal comma'],
  ['a = True', 'Write true, in lower case.'],
  ['a = 1.2.3', 'put it in quotes: "1.2.3"'],
  ['// why', 'starts with #'],
  ['a = "x\nb = "y"', '1:5: This string is not closed on its line.'],
  ['a = "C:\\mods"', 'backslash'],
  ['a = 1\na = 2', '2:1: a is defined twice.'],
  ['[a]\nb = 1\n[a]', '3:1: a is defined twice.'],
  ['a = 1\n[a.b]', 'a is a value, not a table.'],
  ['\0\0\0\0', 'zero bytes'],
  [Buffer.from('\ufeffa = 1', 'utf16le'), 'saved as UTF-16'],
  [Uint8Array.of(...Buffer.from('a = "'), 0x95, 0x5c, 0x8e, 0x22), 'legacy code page'],
  [`a = ${'['.repeat(600)}`, 'nested more than 512'],
])('names the fault in %j', (text, message) => {
  expect(() => read(text)).toThrow(message);
});

test('reads back what it prints', () => {
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 2 },
      fc.string({ unit: 'binary' }),
      fc.boolean(),
      fc.double().filter((each) => !Object.is(each, -0)),
      fc.array(tie('value'), { maxLength: 3 }),
      fc.dictionary(fc.string(), tie('value'), { maxKeys: 3, noNullPrototype: true }),
    ),
  }));
  fc.assert(
    fc.property(value, (each) => {
      expect(read(`a = ${printValue(toToml(each as string, 'double'))}`)).toEqual({ a: each });
    }),
  );
});

test('any text gives a table or a placed error', () => {
  const pieces = fc.constantFrom(...'[]{}=.,"\'\\#\n a1-'.split(''), '"""', "'''", '[[a]]\n', 'a=');
  fc.assert(
    fc.property(fc.array(pieces), (parts) => {
      try {
        return typeof read(parts.join('')) === 'object';
      } catch (error) {
        return error instanceof ModspecError && error.place?.line !== undefined;
      }
    }),
  );
});
