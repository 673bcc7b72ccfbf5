import { memoryTree } from '@modspec/core';
import { expect, test } from 'vitest';
import { folderWith, modspec } from '../../cli.fixture.js';
import { demo } from './demo.js';
import { registrySystem } from './index.js';

const GEMS = 'data/gems/tags/items/all.json';

test('check names the place and cause of a skipped tag file', async () => {
  const folder = folderWith({ [GEMS]: '{\n  "values": ["Diamond"]\n}' });
  const { stdout, exitCode } = await modspec(['check', folder]);
  expect(stdout).toContain('all.json:2:14 error registry/bad-tag-file');
  expect(stdout).toContain('minecraft:diamond');
  expect(exitCode).toBe(1);
});

test('a healthy pack passes', async () => {
  const folder = folderWith({ [GEMS]: '{"values": ["diamond", "#forge:gems"]}' });
  const { stdout, exitCode } = await modspec(['check', folder]);
  expect(stdout).toContain('1 tag file');
  expect(exitCode).toBe(0);
});

test('--minecraft and --loader reach the check', () => {
  const pack = memoryTree({
    [GEMS]: '{"values":[]}',
    'data/a/tags/item/b.json': '{"values":["#forge:c"]}',
  });
  const report = registrySystem.check?.([pack], {
    minecraft: '1.21.1',
    loader: 'neoforge-21.1.77',
  });
  expect(report?.diagnostics.map(({ code }) => code)).toEqual([
    'registry/tag-not-read',
    'registry/tag-needs-mod',
  ]);
});

test('the demo names the first cause, not the mod that trips later', () => {
  expect(demo.answer(memoryTree({}))).toMatch(/farming, mining\nFirst cause: .*farming:rice/);
});
