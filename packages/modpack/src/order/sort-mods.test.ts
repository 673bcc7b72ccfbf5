import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  parseModAnnotation,
  parseModsToml,
  sortMods,
  type ModFile,
  type SortOptions,
} from '../index.js';
import { modsToml, type ModSketch } from '../mods.fixture.js';

const mod = (modId: string, sketch?: ModSketch) => parseModsToml(modsToml(modId, sketch));
const after = (modId: string) => ({ modId, ordering: 'AFTER' });
const together = (first: ModFile, second: ModFile): ModFile => ({
  ...first,
  mods: [...first.mods, ...second.mods],
});
const ids = (files: ModFile[], options?: SortOptions) =>
  sortMods(files, options).order.map(({ modId }) => modId);

test('a cycle names its chain, and not the mods that merely wait for it', () => {
  const { problems, order } = sortMods([
    mod('aa', { needs: [after('cc')] }),
    mod('bb', { needs: [after('aa'), { modId: 'cc', ordering: 'BEFORE' }] }),
    mod('cc'),
    mod('dd', { needs: [after('aa')] }),
  ]);
  expect(problems).toHaveLength(1);
  expect(problems[0]).toMatchObject({ code: 'cycle', chain: ['aa', 'bb', 'cc', 'aa'] });
  expect(problems[0]?.message).toContain('bb asks to load before cc; aa asks to load after cc');
  expect(order).toHaveLength(6);
});

test('Forge orders files, so two mods in one can close a cycle; NeoForge orders mods', () => {
  const files = [
    together(mod('aa'), mod('cc', { needs: [after('bb')] })),
    mod('bb', { needs: [after('aa')] }),
  ];
  expect(sortMods(files).problems[0]?.message).toContain('aa and cc share a file');
  expect(ids(files, { version: 'neoforge-1.21.1' }).slice(0, 3)).toEqual(['aa', 'bb', 'cc']);
});

test('1.20.1 ignores an ordering against the second mod of a file, and 1.16.5 does not', () => {
  const header = { loaderVersion: '[1,)' };
  const files = [
    together(mod('aa', { header }), mod('zz')),
    mod('bb', { header, needs: [after('zz')] }),
  ];
  expect(ids(files).slice(0, 3)).toEqual(['bb', 'aa', 'zz']);
  expect(ids(files, { version: '1.16.5' }).slice(0, 3)).toEqual(['aa', 'zz', 'bb']);
});

test('shows the problems that the game would reach only later', () => {
  const { problems, laterProblems } = sortMods([
    mod('aa', { needs: ['bb'], header: { license: '' } }),
  ]);
  expect(problems.map(({ code }) => code)).toEqual(['missing-dependency']);
  expect(laterProblems.map(({ code }) => code)).toEqual(['missing-license']);
});

test("explains a version that starts with the game's", () => {
  const files = [
    mod('aa', { needs: [{ modId: 'bb', versionRange: '[2.0,)' }] }),
    mod('bb', { version: '1.20.1-2.5' }),
  ];
  expect(sortMods(files).problems[0]?.hint).toContain("starts with the game's version");
});

test('keeps the newer of two files, and the first of equals', () => {
  const files = [
    mod('aa', { version: '1.9' }),
    mod('aa', { version: '1.10' }),
    mod('aa', { version: '1.10.0' }),
  ];
  expect(sortMods(files).superseded).toEqual([files[0], files[2]]);
});

test("1.16.5 checks only the kept file's language, and 1.20.1 every file's", () => {
  const header = { loaderVersion: '[1,)' };
  const files = [
    mod('aa', { header: { loaderVersion: '[99,)' } }),
    mod('aa', { header, version: '2' }),
  ];
  expect(sortMods(files, { version: '1.16.5' }).problems).toEqual([]);
  expect(sortMods(files).problems).toMatchObject([{ code: 'wrong-language' }]);
});

test("blames the game's version in front only if the range lacks it", () => {
  const needs = [{ modId: 'bb', versionRange: '[1.20-8.0,)' }];
  const { problems } = sortMods([mod('aa', { needs }), mod('bb', { version: '1.20-7.0' })]);
  expect(problems[0]?.hint).toContain('Change the version of bb');
});

test('an installed language is accepted', () => {
  const files = [mod('aa', { header: { modLoader: 'kotlinforforge' } })];
  expect(sortMods(files, { languages: ['kotlinforforge'] }).problems).toEqual([]);
});

test('a cycle through the groups of 1.12 says what pins the mod', () => {
  const file = parseModAnnotation({ modId: 'aa', dependencies: 'before:*;after:absent' });
  expect(sortMods([file], { version: '1.12.2' }).problems[0]?.message).toContain(
    'aa is in the early group; aa follows the early group, as it says after:absent',
  );
});

test('a long chain needs no deep stack', () => {
  const files = Array.from({ length: 8000 }, (_, index) =>
    parseModAnnotation({ modId: `m${index}`, dependencies: `after:m${index + 1}` }),
  );
  expect(ids(files, { version: '1.12.2' }).at(-1)).toBe('m0');
});

test('either every ordering holds, or the chain of a cycle is made of orderings', () => {
  const name = fc.constantFrom('aa', 'bb', 'cc', 'dd', 'ee');
  const pairs = fc.array(
    fc.tuple(name, name).filter(([a, b]) => a !== b),
    { maxLength: 6 },
  );
  fc.assert(
    fc.property(pairs, (edges) => {
      const files = [...new Set(edges.flat())].map((id) =>
        mod(id, {
          needs: edges.filter(([, second]) => second === id).map(([first]) => after(first)),
        }),
      );
      const [problem] = sortMods(files).problems;
      const order = ids(files);
      if (problem?.code !== 'cycle')
        return edges.every(([a, b]) => order.indexOf(a) < order.indexOf(b));
      return problem.chain
        .slice(1)
        .every((id, at) => edges.some(([a, b]) => a === problem.chain[at] && b === id));
    }),
  );
});
