import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { loadImcConfig, parseForgeConfig } from '../index.js';
import { configWith } from './config.fixture.js';

const LINE = 'HEE:Orb:MobAdd {"id":"Pig"}';

test('Forge merges categories, replaces properties, and lends a type to the next property', () => {
  const { categories } = parseForgeConfig(
    '~CONFIG_VERSION: 2\n"a b" {\nI:x=1\ninner {\n}\n}\n"a b" { # again\nx= 2 # no comment\n}',
  );
  expect([...(categories.get('a b')?.categories.keys() ?? [])]).toEqual(['inner']);
  expect(categories.get('a b')?.properties.get('x')).toMatchObject({
    type: 'I',
    value: { text: ' 2 # no comment', place: { line: 8, column: 3 } },
    replaced: { value: { text: '1' } },
  });
});

test.each([
  ['CR line ends', configWith(LINE).replaceAll('\n', '\r')],
  ['a byte order mark', `\ufeff${configWith(LINE)}`],
  ['a comment after the >', configWith(LINE).replace('>', '> # done <')],
  ['the type of the property before', configWith(LINE).replace('S:IMC', 'B:on=true\nIMC')],
  ['no closing brace', configWith(LINE).replace(/}\n$/, '')],
])('the messages are found with %s', (_, text) => {
  expect(loadImcConfig(text)).toEqual({ value: { lines: [LINE], reset: false }, diagnostics: [] });
});

describe('a corrupt file is reported with its place', () => {
  test.each([
    ['a {\nS:b < \n>\n}', 2, 6],
    ['a {\nS:b <\nS:c <\n>\n}', 3, 5],
    ['a {\n>\n}', 2, 1],
    ['S:b=1', 1, 3],
    ['}', 1, 1],
    ['a\n{\n}', 2, 1],
    ['"a {\n}', 1, 1],
    ['// why', 1, 1],
    ['a {\n\u00a0S:b=1\n}', 2, 1],
  ])('%j', (text, line, column) => {
    expect(loadImcConfig(text)).toMatchObject({
      value: { lines: [], reset: true },
      diagnostics: [{ code: 'imc/config-reset', line, column }],
    });
  });
});

describe('messages that never reach the mod are explained', () => {
  test.each([
    ['category General', configWith(LINE).replace('general', 'General')],
    ['the name imc', configWith(LINE).replace('IMC', 'imc')],
    ['inside another', `outer {\n${configWith(LINE)}}`],
    ['no type letter', configWith(LINE).replace('S:', '')],
    ['line 7 replaces', configWith(LINE) + configWith()],
    ['plain value', `general {\nS:IMC=${LINE}\n}`],
    ['never closed', `general {\nS:IMC <\n${LINE} >\n}`],
    ['outside any list', configWith().replace('>', `>\n${LINE}`)],
  ])('%s', (cause, text) => {
    expect(loadImcConfig(text)).toMatchObject({
      value: { lines: [], reset: false },
      diagnostics: [{ code: 'imc/list-not-read', message: expect.stringContaining(cause) }],
    });
  });
});

test('UTF-16 is named as the cause', () => {
  const [marked, bare] = ['\ufeff', ''].map(
    (mark) => loadImcConfig(Buffer.from(mark + configWith(LINE), 'utf16le')).diagnostics,
  );
  const message = expect.stringContaining('UTF-16');
  expect(marked).toMatchObject([{ code: 'imc/bad-encoding', message }]);
  expect(bare).toMatchObject([{ code: 'imc/config-reset', message }]);
});

test('an endless file is refused', () => {
  expect(() => loadImcConfig('\n'.repeat(20), { limits: { maxSteps: 100 } })).toThrow(
    expect.objectContaining({ code: 'limit-exceeded' }),
  );
});

test('any text loads, and is reset exactly when that is reported', () => {
  const piece = fc.constantFrom(...'{}<>=:"# \n'.split(''), 'general {\n', 'S:IMC <\n', LINE);
  fc.assert(
    fc.property(fc.string({ unit: piece }), (text) => {
      const { value, diagnostics } = loadImcConfig(text);
      expect(diagnostics.some(({ code }) => code === 'imc/config-reset')).toBe(value.reset);
    }),
    { seed: 1, numRuns: 500 },
  );
});
