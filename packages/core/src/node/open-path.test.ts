import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { strToU8, zipSync } from 'fflate';
import { afterAll, expect, test } from 'vitest';
import { openPath } from './index.js';

const root = mkdtempSync(join(tmpdir(), 'modspec-'));
afterAll(() => rmSync(root, { recursive: true }));
for (const path of ['build.gradle', 'build/copy.json', '.git/HEAD', 'src/a.json']) {
  mkdirSync(dirname(join(root, path)), { recursive: true });
  writeFileSync(join(root, path), 'content');
}
writeFileSync(join(root, 'mod.jar'), zipSync({ 'b.json': strToU8('zipped') }));
symlinkSync(root, join(root, 'src/loop'));
symlinkSync('self', join(root, 'self'));

test('lists a folder without tool output, and does not follow loops', () => {
  expect(openPath(root).paths).toEqual(['build.gradle', 'mod.jar', 'src/a.json']);
});

test('opens a jar, directly or from its folder', () => {
  for (const jar of [openPath(join(root, 'mod.jar')), openPath(root).openArchive('mod.jar')]) {
    expect(new TextDecoder().decode(jar.read('b.json'))).toBe('zipped');
  }
});

test('a loose file is a tree of one, which knows the folders above it', () => {
  expect(openPath(join(root, 'src/a.json'))).toMatchObject({
    kind: 'file',
    paths: ['a.json'],
    root: `${root}/src`,
  });
});

test('no path leads out of the tree', () => {
  expect(() => openPath(join(root, 'src')).read('../build.gradle')).toThrow('no such file');
});

test('names a missing path, and refuses a large file', () => {
  expect(() => openPath(join(root, 'missing'))).toThrow('missing: Cannot read this: no such file');
  expect(() => openPath(root, { limits: { maxFileBytes: 3 } }).read('src/a.json')).toThrow(
    'larger than 3 bytes',
  );
});
