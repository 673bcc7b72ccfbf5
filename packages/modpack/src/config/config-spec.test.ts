import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ConfigSpec } from '../index.js';

const spec = new ConfigSpec(
  {
    enabled: { type: 'boolean', default: true },
    'pump.speed': { type: 'int', default: 5, min: 1, max: 10, comment: 'Buckets a second' },
    'pump.mode': { type: 'enum', default: 'SLOW', values: ['SLOW', 'FAST'] },
    'pump.filter.fluids': { type: 'list', of: 'nonBlank', default: ['water'] },
  },
  { tableComments: { pump: 'The pump' } },
);

test('writes the file that the game would create', () => {
  expect(spec.correct('').text).toBe(`enabled = true

#The pump
[pump]
\t#Buckets a second
\t#Range: 1 ~ 10
\tspeed = 5
\t#Allowed Values: SLOW, FAST
\tmode = "SLOW"

\t[pump.filter]
\t\tfluids = ["water"]
`);
});

test('leaves a correct file as it is, line ends included', () => {
  const text = spec.correct('').text.replaceAll('\n', '\r\n');
  expect(spec.correct(text)).toMatchObject({ rewritten: false, text, diagnostics: [] });
});

test('says what is lost, where and why', () => {
  const { diagnostics } = spec.correct('[pump]\nspeed = 99\nmdoe = "FAST"');
  expect(diagnostics.filter(({ severity }) => severity === 'warning')).toMatchObject([
    { line: 2, message: 'pump.speed changes from 99 to 10: it must be a number from 1 to 10.' },
    { line: 3, message: 'pump.mdoe is removed: the mod does not know it, only mode.' },
  ]);
});

test('a quoted boolean is reported before the game trips over it', () => {
  const config = spec.correct('enabled = "false"');
  expect(config.diagnostics.at(-1)).toMatchObject({ code: 'modpack/quoted-boolean', line: 1 });
  expect(() => config.get('enabled')).toThrow('Remove the quotes.');
});

test('a default outside its range is reported', () => {
  const { diagnostics } = new ConfigSpec({ n: { type: 'int', default: 0, min: 1 } }).correct(
    'n = 3',
  );
  expect(diagnostics.map(({ code }) => code)).toEqual(['modpack/bad-default']);
});

test("blank means Java's white space", () => {
  const config = spec.correct('pump.filter.fluids = ["\\u2003\\t", "\\u00a0", "\\u001f"]');
  expect(config.get('pump.filter.fluids')).toEqual(['\u00a0']);
});

test('before loading, a value is its default, or an error in development', () => {
  expect(spec.getBeforeLoad('pump.speed')).toBe(5);
  expect(() => spec.getBeforeLoad('pump.speed', { development: true })).toThrow(
    'before its config',
  );
});

test('a path cannot be both a value and a table', () => {
  const flag = { type: 'boolean', default: true } as const;
  expect(() => new ConfigSpec({ a: flag, 'a.b': flag })).toThrow('both a value and a table');
  expect(() => new ConfigSpec({ 'a.b': flag, a: flag })).toThrow('both a value and a table');
});

test('a corrected file needs no more correcting', () => {
  const value = fc.constantFrom(
    '0',
    '7.5',
    'true',
    '"fast"',
    '[]',
    '["a", 1]',
    '{x = 1}',
    '9999999999',
  );
  const key = fc.constantFrom('enabled', 'pump.speed', 'pump.mode', 'pump.filter', 'other');
  fc.assert(
    fc.property(fc.dictionary(key, value), (pairs) => {
      const text = Object.entries(pairs)
        .map((pair) => pair.join(' = '))
        .join('\n');
      return !spec.correct(spec.correct(text).text).rewritten;
    }),
  );
});
