import { describe, expect, test } from 'vitest';
import { errorCodeOf, formatResult, runSpec, toJsonSchemas } from './index.js';
import { parseToy, toySpecs, toyText } from './toy.fixture.js';

const runOne = (fields: string, options = {}) =>
  runSpec(parseToy(toyText(`{ "name": "case", ${fields} }`), options))[0]!;

describe('a case', () => {
  test("passes, with its own given over the file's", () => {
    expect(runOne('"when": [{ "add": 2 }], "then": { "total": 3 }').status).toBe('passed');
    expect(runOne('"given": { "start": 5 }, "then": { "total": 5 }').status).toBe('passed');
  });

  test('fails with file, case, path, expected and actual', () => {
    expect(formatResult(runOne('"then": { "total": 2 }'))).toBe(
      'toy.spec.json:3:1: failed: case\n  then.total\n    expected 2\n    actual   1',
    );
  });

  test("can expect the model's error, and fails with its message if it does not", () => {
    expect(runOne('"when": [{ "divide": 0 }], "then": { "error": "by-zero" }').status).toBe(
      'passed',
    );
    expect(runOne('"when": [{ "divide": 0 }], "then": {}')).toMatchObject({
      status: 'failed',
      errorMessage: 'Zero!',
    });
  });

  test.each([
    ['"when": []', 'no "then"', 1],
    ['"given": { "strat": 1 }, "then": {}', 'unknown key "strat" in given', 30],
    ['"given": { "__proto__": 1 }, "then": {}', 'unknown key "__proto__" in given', 30],
    ['"when": [{ "divide": 2, "time": 3 }], "then": {}', 'unknown key "time" in when[0]', 43],
    ['"when": [{ "divide": "2" }], "then": {}', 'when[0].divide: expected number', 30],
    ['"when": [{ "divide": 2, "times": 99999999 }], "then": {}', 'more than 10000000 steps', 1],
    ['"given": { "note": { "file": "x" } }, "then": {}', 'cannot read "x"', 1],
  ])('is invalid with %s', (fields, reason, column) => {
    expect(runOne(fields)).toMatchObject({
      status: 'invalid',
      reason: expect.stringContaining(reason),
      place: { line: 3, column },
    });
  });

  test('can refer to a file, and use __proto__ as a name', () => {
    const readFile = (path: string) => new TextEncoder().encode(`from ${path}`);
    const fields =
      '"given": { "note": { "file": "x" }, "names": { "__proto__": 1 } }, "then": { "note": "from x", "names": { "__proto__": 1 } }';
    expect(runOne(fields, { readFile }).status).toBe('passed');
  });
});

describe('a file', () => {
  const valid = toyText('// A comment\n{ "name": "é", "then": { "total": 1, }, },');

  test.each([
    ['comments and trailing commas', valid],
    ['a byte order mark and CRLF', Buffer.from(`\ufeff${valid.replaceAll('\n', '\r\n')}`)],
    ['UTF-16', Buffer.from(`\ufeff${valid}`, 'utf16le')],
    ['big-endian UTF-16 without a mark', Buffer.from(valid, 'utf16le').swap16()],
  ])('may have %s', (_, source) => {
    expect(runSpec(parseToy(source))).toMatchObject([{ name: 'é', status: 'passed' }]);
  });

  test.each([
    [toyText(''), 'has no case'],
    [valid.replace('"spec": 1', '"spec": 2'), 'the format that this modspec reads'],
    [valid.replace('"toy"', '"tyo"'), ':1:14: unknown system "tyo"; known here: toy'],
    [valid.replace('"calculate"', '"constructor"'), 'unknown kind'],
    [valid.replace('"version": "1"', '"version": "2"'), 'unknown version'],
    [valid.replace('"then"', '"than"'), 'unknown key "than"'],
    [valid.replace('"name"', '"then": 1, "name"'), '"then" is written twice'],
    [valid.replace('"name"', '“name”'), 'curly quotes'],
    [valid.replace('"total": 1', '"total": 1,5'), 'decimal comma'],
    [Buffer.from(valid, 'latin1'), 'code page'],
    ['', 'empty'],
    ['['.repeat(100_000), 'nested more than 512 deep'],
  ])('is refused (%#)', (source, reason) => {
    expect(() => parseToy(source)).toThrow(reason);
  });
});

test("a kind's JSON Schema lists its keys, forbids others, and lets the file's given supply any", () => {
  const { properties } = toJsonSchemas(toySpecs).get('calculate')!;
  expect(properties).toMatchObject({
    kind: { const: 'calculate' },
    given: { additionalProperties: false },
  });
  expect(properties).toHaveProperty('given.properties.names.additionalProperties.type', 'number');
  expect(properties).not.toHaveProperty('given.required');
});

test("errorCodeOf gives a model's code, and throws a limit or a bug again", () => {
  const coded = (code: string) => Object.assign(new Error(code), { name: 'ModspecError', code });
  expect(errorCodeOf(coded('by-zero'))).toBe('by-zero');
  expect(() => errorCodeOf(coded('limit-exceeded'))).toThrow('limit-exceeded');
  expect(() => errorCodeOf(new TypeError('a bug'))).toThrow('a bug');
});
