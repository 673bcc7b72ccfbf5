import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import {
  defineDiagnostics,
  DiagnosticList,
  expandArchives,
  memoryTree,
  runChecks,
  type Check,
} from '../index.js';

const CATALOG = defineDiagnostics({
  'test/shout': { severity: 'warning', summary: '', explanation: '', fix: '' },
});

const noShouting: Check = (packs) => {
  const diagnostics = new DiagnosticList(CATALOG);
  const sources = packs.flatMap((pack) =>
    pack.paths
      .filter((path) => path.endsWith('.txt'))
      .flatMap((path) => diagnostics.readText(pack, path) ?? []),
  );
  for (const source of sources) {
    for (const { index } of source.text.matchAll(/!/g))
      diagnostics.add('test/shout', source.placeAt(index), { message: 'Loud.' });
  }
  const examined = [{ what: 'text', files: sources.map(({ file }) => file) }];
  return { diagnostics: diagnostics.toArray(), examined, notes: [] };
};

const jar = zipSync({ 'a.txt': strToU8('fine\nhey! ho!') });

test('looks into mod jars, folds repeats, and can show the source line', () => {
  const report = runChecks([memoryTree({ 'mods/mod.jar': jar, 'b.txt': 'fine' })], [noShouting]);
  expect(report.diagnostics).toEqual([
    {
      severity: 'warning',
      code: 'test/shout',
      message: 'Loud.',
      file: 'mods/mod.jar!/a.txt',
      line: 2,
      column: 4,
      count: 2,
    },
  ]);
  expect(report.sourceLine(report.diagnostics[0]!)).toBe('hey! ho!');
  expect(report.fileCount).toBe(2);
});

test('mods lie below zipped packs, and those below loose files; backups are left alone', () => {
  const instance = memoryTree(
    { 'datapacks/a.zip': jar, 'mods/z.jar': jar, 'backups/old.zip': jar },
    { name: 'game' },
  );
  expect(expandArchives([instance]).value.map(({ name }) => name)).toEqual([
    'game/mods/z.jar',
    'game/datapacks/a.zip',
    'game',
  ]);
});

test('a damaged jar or a large file is one diagnostic, however many checks meet it', () => {
  const tree = memoryTree(
    { 'a.txt': 'long', 'mods/cut.jar': 'PK' },
    { limits: { maxFileBytes: 3 } },
  );
  const { diagnostics } = runChecks([tree], [noShouting, noShouting]);
  expect(diagnostics.map(({ code }) => code)).toEqual(['core/limit-exceeded', 'core/bad-archive']);
});
