import { expect, test } from 'vitest';
import { modsToml } from '../mods.fixture.js';
import { check } from './jars.fixture.js';

const PATH = 'src/main/resources/META-INF/mods.toml';

test.each([
  [modsToml('aa', { needs: ['bb'] }), []],
  [modsToml('aa', { needs: [{ modId: 'bb', versionRange: '2.0' }] }), ['warning bare-range']],
  [modsToml('aa', { needs: [{ modId: 'bb', versionRange: '' }] }), ['warning empty-range']],
  [
    modsToml('aa', { needs: [{ modId: 'bb', ordering: undefined }] }),
    ['warning unordered-dependency'],
  ],
  [
    modsToml('aa', { needs: ['bb'] }).replace('dependencies.aa', 'dependencies.examplemod'),
    ['warning ignored-dependencies'],
  ],
  [
    modsToml('aa', { needs: ['bb'] }).replace('dependencies.aa', 'dependencies'),
    ['warning ignored-dependencies'],
  ],
  [modsToml('aa', { version: '1.20.1-2.5' }), ['warning game-version-prefix']],
  [modsToml('aa', { header: { modLoader: 'kotlinforforge' } }), []],
  [modsToml('aa', { header: { license: undefined } }), ['error missing-license']],
  [modsToml('my-mod'), ['error invalid-mod-id']],
])('a lone mods.toml (%#)', (text, found) => {
  expect(check({ [PATH]: text }).found).toEqual(found);
});

test('thousands of ignored dependency tables give one warning', () => {
  const mods = Array.from(
    { length: 5000 },
    (_, index) => `[[mods]]\nmodId="mod${index}"\n[[dependencies.mods${index}]]`,
  );
  expect(check({ [PATH]: [modsToml('aa'), ...mods].join('\n') }).shown).toMatchObject([
    { code: 'modpack/ignored-dependencies', hint: 'Write [[dependencies.mod0]].' },
  ]);
});

test('NeoForge ignores mandatory', () => {
  const text = modsToml('aa', { needs: [{ modId: 'bb', mandatory: false }] });
  expect(check({ 'META-INF/neoforge.mods.toml': text }).found).toEqual([
    'warning ignored-mandatory',
  ]);
});

test('placeholders are noted, and the rest of the file is checked', () => {
  const template = modsToml('${mod_id}', {
    version: '${mod_version}',
    header: { loaderVersion: '${loader_range}' },
    needs: [{ modId: 'forge', versionRange: '[${forge},)' }],
  });
  const { found, notes } = check({ [PATH]: template });
  expect(found).toEqual([]);
  expect(notes).toContain('unfilled build placeholders');
  expect(check({ [PATH]: template.replace('NONE', 'none') }).found).toEqual(['error invalid-enum']);
});

test('placeholders in an mcmod.info are noted', () => {
  const { found, notes } = check({ 'mcmod.info': '[{"modid": "aa", "version": "${version}"}]' });
  expect(found).toEqual([]);
  expect(notes).toContain('unfilled build placeholders');
});

test('a template for NeoForge may leave out the language', () => {
  const template = modsToml('${mod_id}', {
    header: { modLoader: undefined, loaderVersion: undefined },
    needs: [{ modId: 'minecraft', versionRange: '${minecraft_range}' }],
  });
  expect(check({ 'META-INF/neoforge.mods.toml': template }).found).toEqual([]);
  expect(check({ 'META-INF/mods.toml': template }).found).toEqual(['error missing-mod-loader']);
});

test('a placeholder may stand for whole lines', () => {
  const { diagnostics } = check({ [PATH]: `${modsToml('aa')}\n\${more_dependencies}\n` });
  expect(diagnostics).toMatchObject([{ code: 'modpack/unfilled-placeholder', line: 7 }]);
});

test('sources for different games are judged each by its own', () => {
  const old = modsToml('old-mod', { header: { loaderVersion: '[36,37)' } });
  const { found, modLists } = check({ 'a/mods.toml': old, 'b/mods.toml': modsToml('bb') });
  expect(found).toEqual([]);
  expect(modLists.map(({ game }) => game.minecraft)).toEqual(['1.16.5', '1.20.1']);
});

test('a misnamed file is reported', () => {
  expect(check({ 'META-INF/mods.toml.txt': modsToml('aa') }).found).toEqual(['warning not-loaded']);
});

test("a Forge config's syntax is checked, and no other TOML", () => {
  const { shown } = check({ 'config/pumps-common.toml': 'speed = 1,5', 'config/other.toml': '=' });
  expect(shown).toMatchObject([{ code: 'modpack/toml-syntax', file: 'config/pumps-common.toml' }]);
});
