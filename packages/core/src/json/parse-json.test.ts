import fc from 'fast-check';
import { expect, test } from 'vitest';
import { getMember, parseJson, SourceText, type JsonNode } from '../index.js';

function toPlain(node: JsonNode): unknown {
  if (node.type === 'array') return node.items.map(toPlain);
  if (node.type !== 'object') return node.type === 'null' ? null : node.value;
  return Object.fromEntries([...node.members].map(([key, { value }]) => [key, toPlain(value)]));
}

test('agrees with JSON.parse on standard JSON', () => {
  fc.assert(
    fc.property(fc.json({ stringUnit: 'binary' }), (text) => {
      expect(toPlain(parseJson(text).root)).toEqual(JSON.parse(text));
    }),
    { numRuns: 300 },
  );
});

test('keys keep their order; a repeated one keeps its first position and its last value', () => {
  const { root } = parseJson('{"0.5": 1, "1": 2, "0.5": 3}');
  expect(root.type === 'object' && [...root.members.keys()]).toEqual(['0.5', '1']);
  expect(getMember(root, '0.5')).toMatchObject({ value: 3 });
});

test('a node has its place, and a number its text', () => {
  const source = new SourceText('{\r\n  "a": 1.50\r\n}', 'a.json');
  const node = getMember(parseJson(source).root, 'a')!;
  expect(node).toMatchObject({ value: 1.5, text: '1.50' });
  expect(source.placeAt(node.offset)).toEqual({ file: 'a.json', line: 2, column: 8 });
});

test('tolerates what Gson does', () => {
  const { root, trailingOffset } = parseJson('\ufeff[TRUE, Null, "it\\\'s\ntwo"] rest');
  expect(toPlain(root)).toEqual([true, null, "it's\ntwo"]);
  expect(trailingOffset).toBe(26);
});

test.each([
  ['', 'empty'],
  ['{"a": 1', 'ends too early'],
  ['{"a": 1 // one\n}', 'comments'],
  ['[1, ]', 'trailing comma'],
  ['{“a”: 1}', 'Curly quotes'],
  ["{'a': 1}", 'Single quotes'],
  ['{"a":\u00a01}', 'no-break space'],
  ['{"a": 1,5}', 'decimal comma'],
  ['[.5]', 'number in this form'],
  ['[025]', 'number in this form'],
  ['{a: 1}', 'no quotes'],
  ['{"a": 1 "b": 2}', 'comma or colon is missing'],
  [Buffer.from('\ufeff{}', 'utf16le'), 'UTF-16'],
])('names the cause in %j', (content, cause) => {
  expect(() => parseJson(new SourceText(content))).toThrow(cause);
});

test('refuses deep nesting', () => {
  expect(() => parseJson('['.repeat(100_000))).toThrow(
    expect.objectContaining({ code: 'limit-exceeded' }),
  );
});
