import { memoryTree } from '@modspec/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { loadMods, loadTags, Registries, RegistryKey } from '../index.js';
import { codeOf, codesIn } from '../testing.fixture.js';

const items = loadMods([], { vanilla: { item: ['coal', 'flint'] } }).value.getRegistry(
  Registries.ITEM,
);
const packOf = (tags: Record<string, unknown>) =>
  memoryTree(
    Object.entries(tags).map(([path, content]) => [
      `data/t/tags/items/${path}.json`,
      typeof content === 'string' ? content : JSON.stringify({ values: content }),
    ]),
  );
const optional = (id: string) => ({ id, required: false });

test('an absent entry is reported once, though it fails two tags', () => {
  const pack = packOf({ fuels: ['coal', 'peat'], all: ['#t:fuels'], sharp: ['flint'] });
  const { value: tags, diagnostics } = loadTags([pack], items);
  expect(tags.failed).toEqual(['t:all', 't:fuels']);
  expect(tags.tagsOf('flint')).toEqual(['t:sharp']);
  expect(diagnostics).toMatchObject([{ severity: 'error', line: 1, column: 19 }]);
});

test('the folder depends on the version and the registry', () => {
  const empty = '{"values":[]}';
  const pack = memoryTree({
    'data/t/tags/item/new.json': empty,
    'data/t/tags/items/old.json': empty,
    'data/t/tags/magic/spells/hot.json': empty,
  });
  const spells = { key: new RegistryKey('magic:spells'), containsKey: () => true };
  expect(loadTags([pack], items).value.names).toEqual(['t:old']);
  expect(loadTags([pack], items, { version: 'neoforge-1.21.1' }).value.names).toEqual(['t:new']);
  expect(loadTags([pack], spells).value.names).toEqual(['t:hot']);
});

test('a comment is tolerated in 1.20.1, and skips the file in 1.16.5', () => {
  const pack = packOf({ fuels: "{ // hot\n values: ['coal' /* too */] }" });
  expect(loadTags([pack], items).value.get('t:fuels')?.map(String)).toEqual(['minecraft:coal']);
  expect(codesIn(loadTags([pack], items, { version: '1.16.5' }))).toEqual(['invalid-json']);
});

test('an optional reference to a loop is skipped', () => {
  const pack = packOf({ a: ['#t:b'], b: ['#t:a'], c: [optional('#t:a'), 'coal'] });
  const loaded = loadTags([pack], items);
  expect([loaded.value.names, codesIn(loaded)]).toEqual([['t:c'], ['tag-cycle']]);
});

test('a long chain needs no stack, and has a limit', () => {
  const chain = Array.from({ length: 10_000 }, (_, at) => [`n${at}`, [`#t:n${at + 1}`]]);
  const pack = packOf({ ...Object.fromEntries(chain), n10000: ['coal'] });
  expect(loadTags([pack], items).value.get('t:n0')).toHaveLength(1);
  expect(codeOf(() => loadTags([pack], items, { limits: { maxSteps: 99 } }))).toBe(
    'limit-exceeded',
  );
}, 60_000);

test('a tag fails exactly if its required references lead to a loop or to nothing', () => {
  const reference = fc.record({ to: fc.nat(5), required: fc.boolean() });
  fc.assert(
    fc.property(fc.array(fc.array(reference, { maxLength: 3 }), { maxLength: 5 }), (graph) => {
      const loads = (tag: number, depth = 0): boolean =>
        depth < 6 && !!graph[tag]?.every(({ to, required }) => !required || loads(to, depth + 1));
      const files = graph.map((list, tag) => [
        `n${tag}`,
        list.map(({ to, required }) => ({ id: `#t:n${to}`, required })),
      ]);
      expect(loadTags([packOf(Object.fromEntries(files))], items).value.failed).toEqual(
        graph.flatMap((_, tag) => (loads(tag) ? [] : `t:n${tag}`)),
      );
    }),
    { seed: 6, numRuns: 300 },
  );
});

test('any text either loads or gets an error', () => {
  const pieces = [
    ...'{}[],:"\'\\#\n'.split(''),
    '"values"',
    '"coal"',
    '"id"',
    '//',
    '/*',
    '*/',
    'null',
  ];
  const damaged = fc
    .tuple(fc.nat(20), fc.string({ unit: fc.constantFrom(...pieces), maxLength: 3 }))
    .map(([at, text]) => '{"values":["coal"]}'.replace(new RegExp(`^.{0,${at}}`), `$&${text}`));
  fc.assert(
    fc.property(damaged, (text) => {
      const { value, diagnostics } = loadTags([packOf({ x: text })], items);
      const hasError = diagnostics.some(({ severity }) => severity === 'error');
      expect(value.names.length === 1).toBe(!hasError);
    }),
    { seed: 6, numRuns: 500 },
  );
});
