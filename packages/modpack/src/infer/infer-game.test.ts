import { expect, test } from 'vitest';
import { check, jar, zip } from '../check/jars.fixture.js';
import { modsToml } from '../mods.fixture.js';

function sketch(loaderVersion: string, ranges: Record<string, string> = {}) {
  const needs = Object.entries(ranges).map(([modId, versionRange]) => ({ modId, versionRange }));
  return { header: { loaderVersion }, needs };
}

test.each([
  [sketch('[1,)'), '1.20.1', '47.3.11'],
  [sketch('[46,)'), '1.20.1', '47.3.11'],
  [sketch('[33,)'), '1.16.5', '36.2.42'],
  [sketch('[1,)', { minecraft: '[1.16.5]' }), '1.16.5', '36.2.42'],
  [sketch('[40,)', { forge: '[40.2.1,)' }), '1.18.2', '40.2.1'],
  [sketch('[47,)', { forge: '[47.4.0,)' }), '1.20.1', '47.4.0'],
  [sketch('[47,)', { forge: '[46,47.1.3]' }), '1.20.1', '47.1.3'],
  [sketch('[2,)', { neoforge: '[20.4.80,)' }), '1.20.4', '20.4.80'],
  [sketch('[55,)', { minecraft: '[1.21.5]', forge: '[55.0.3,)' }), '1.21.5', '55.0.3'],
])('infers a game that suits the mod (%#)', (mod, minecraft, loader) => {
  expect(check({ 'a.jar': jar('aa', mod) })).toMatchObject({
    game: { minecraft, loader },
    found: [],
  });
});

test.each([
  [{}, '1.21.1', '21.1.72'],
  [{ neoforge: '[21.1.200,)' }, '1.21.1', '21.1.200'],
  [{ minecraft: '[1.21.4]' }, '1.21.4', '21.4'],
])('infers NeoForge from its file (%j)', (ranges, minecraft, loader) => {
  const mod = zip({ 'META-INF/neoforge.mods.toml': modsToml('aa', sketch('[4,)', ranges)) });
  expect(check({ 'a.jar': mod })).toMatchObject({
    game: { version: 'neoforge-1.21.1', minecraft, loader },
    found: [],
  });
});

test('the majority decides, and the odd one out is reported once', () => {
  const odd = jar('cc', sketch('[43,)', { minecraft: '[1.19.2]', forge: '[43,44)' }));
  const { shown } = check({ 'a.jar': jar('aa'), 'b.jar': jar('bb'), 'c.jar': odd });
  expect(shown).toMatchObject([
    { code: 'modpack/wrong-version', file: 'c.jar!/META-INF/mods.toml' },
  ]);
});

test.each([
  [{ minecraft: '1.16.5' }, { version: '1.16.5', loader: '36.2.42' }],
  [{ loader: '36.2.0' }, { minecraft: '1.16.5', loader: '36.2.0' }],
  [{ loader: 'NeoForge-21.1.9' }, { minecraft: '1.21.1', loader: '21.1.9' }],
  [{ loader: 'neoforge', minecraft: '1.20.1' }, { version: '1.20.1' }],
  [{ loader: '14.23.5.2847' }, { version: '1.12.2' }],
])('%j goes before inference', (hints, game) => {
  expect(check({ 'a.jar': jar('aa') }, hints).game).toMatchObject(game);
});

test('says only what it assumed', () => {
  const files = { 'a.jar': jar('aa') };
  expect(check(files, { minecraft: '1.20.1', side: 'server' }).notes).toBe(
    'Assumed Forge 47.3.11 (--loader).',
  );
  expect(check(files, { minecraft: '1.20.1', loader: '47.2.0', side: 'server' }).notes).toBe('');
});
