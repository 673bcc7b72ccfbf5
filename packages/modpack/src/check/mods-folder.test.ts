import { memoryTree, zipTree } from '@modspec/core';
import { describe, expect, test } from 'vitest';
import { checkModpackFiles } from '../index.js';
import { modsToml } from '../mods.fixture.js';
import { check, jar, zip } from './jars.fixture.js';

const pumps = jar('pumps', { needs: [{ modId: 'gears', versionRange: '[2,)' }] });
const gears = jar('gears', { version: '2.0' });
const fabricGears = zip({ 'fabric.mod.json': '{"id": "gears"}' });

test('a missing mod is an error at the line that asks for it', () => {
  expect(check({ 'mods/pumps.jar': pumps }).shown).toMatchObject([
    {
      code: 'modpack/missing-dependency',
      severity: 'error',
      file: 'mods/pumps.jar!/META-INF/mods.toml',
      line: 8,
    },
  ]);
});

test('works on a folder whose jars nobody has opened', () => {
  const { modLists } = checkModpackFiles([memoryTree({ 'gears.jar': gears })]);
  expect(modLists[0]?.mods.find(({ modId }) => modId === 'gears')?.file).toBe('gears.jar');
});

test('says nothing about a pack without mods', () => {
  const report = check({ 'a.jar': zip({ 'A.class': '' }), 'config/mods.toml': 'x = 1' });
  expect(report).toMatchObject({ diagnostics: [], notes: '', fileCount: 0 });
});

describe('no false errors for', () => {
  test('a bundled mod, at any depth and in several copies', () => {
    const old = jar('gears', { version: '1.0' });
    const library = zip({
      'META-INF/jarjar/metadata.json': '{"jars": [{"path": "META-INF/jars/g.jar"}]}',
      'META-INF/jars/g.jar': gears,
    });
    const host = jar(
      'host',
      {},
      { 'META-INF/jarjar/a.jar': old, 'META-INF/jarjar/b.jar': library },
    );
    expect(check({ 'pumps.jar': pumps, 'host.jar': host }).found).toEqual([]);
  });

  test("the manifest's version, even if wrapped", () => {
    const withVersion = (manifest: string) =>
      check({
        'pumps.jar': pumps,
        'gears.jar': jar(
          'gears',
          { version: '${file.jarVersion}' },
          { 'META-INF/MANIFEST.MF': manifest },
        ),
      }).found;
    expect(withVersion('Implementation-Version: 1\r\n 0.0\r\n')).toEqual([]);
    expect(withVersion('Implementation-Version: 1.0\r\n')).toEqual(['error wrong-version']);
    expect(withVersion('A: b\n\nName: x\nImplementation-Version: 1.0\n')).toEqual([]);
  });

  test('a language that another jar provides', () => {
    const mod = jar('aa', { header: { modLoader: 'kotlinforforge', loaderVersion: '[4,)' } });
    const kotlin = zip({
      'META-INF/services/net.minecraftforge.forgespi.language.IModLanguageProvider': 'K',
    });
    expect(check({ 'aa.jar': mod }).found).toEqual(['error wrong-language']);
    expect(
      check({ 'aa.jar': mod, 'k.jar': zip({ 'META-INF/jarjar/k.jar': kotlin }) }).found,
    ).toEqual([]);
  });

  test('a Fabric pack in which some jars also serve Forge', () => {
    const both = jar('both', { needs: ['forge_only'] }, { 'fabric.mod.json': '{}' });
    const { found, notes } = check({ 'both.jar': both, 'gears.jar': fabricGears });
    expect(found).toEqual([]);
    expect(notes).toContain('Fabric');
  });

  test('a Fabric jar that wraps a Forge mod', () => {
    const wrapper = zip({ 'fabric.mod.json': '{}', 'META-INF/jarjar/g.jar': gears });
    expect(check({ 'wrapper.jar': wrapper, 'pumps.jar': pumps }).found).toEqual([]);
  });

  test('NeoForge after 1.21.1, where a mod need not name its language', () => {
    const header = { modLoader: undefined, loaderVersion: undefined };
    const madeFor = (versionRange: string) => {
      const toml = modsToml('aa', { header, needs: [{ modId: 'minecraft', versionRange }] });
      return check({ 'aa.jar': zip({ 'META-INF/neoforge.mods.toml': toml }) }).found;
    };
    expect(madeFor('[1.21.8]')).toEqual([]);
    expect(madeFor('[1.21.1]')).toEqual(['error missing-mod-loader']);
  });

  test('NeoForge before 1.20.5, which still reads mandatory', () => {
    const mod = jar('aa', { needs: [{ modId: 'gears', mandatory: false }] });
    expect(check({ 'aa.jar': mod }, { minecraft: '1.20.4', loader: 'neoforge' }).found).toEqual([]);
  });

  test('Fabric mods beside Connector', () => {
    expect(
      check({ 'c.jar': jar('connectormod'), 'g.jar': fabricGears, 'p.jar': pumps }).found,
    ).toEqual([]);
  });

  test('the few jars of an exported pack, or one jar alone', () => {
    expect(check({ 'overrides/mods/pumps.jar': pumps }).found).toEqual([]);
    const { notes } = checkModpackFiles([zipTree(pumps, { name: 'pumps.jar' })]);
    expect(notes.at(-1)).toContain('will also need gears');
  });

  test('several instances in one folder, and a server jar beside the mods', () => {
    const { found, modLists } = check({
      'a/mods/g.jar': gears,
      'b/.minecraft/mods/g.jar': gears,
      'server.jar': pumps,
    });
    expect(found).toEqual([]);
    expect(modLists.map(({ name }) => name)).toEqual(['a/mods', 'b/.minecraft/mods']);
  });
});

describe('one cause gives one diagnostic:', () => {
  test.each([
    ['a damaged jar', gears.slice(0, 50), 'error core/bad-archive'],
    ['a rejected file', jar('gears', { version: 'v2' }), 'error invalid-version'],
    ['broken TOML', zip({ 'META-INF/mods.toml': `${modsToml('gears')}\n=` }), 'error toml-syntax'],
    [
      'a mod for an older game',
      jar('gears', { header: { loaderVersion: '[40,41)' } }),
      'error wrong-language',
    ],
  ])('%s', (_, broken, found) => {
    expect(
      check({ 'pumps.jar': pumps, 'Gears-2.0.jar': broken }, { minecraft: '1.20.1' }).found,
    ).toEqual([found]);
  });

  test('an absent range', () => {
    const mod = jar('aa', {
      needs: [{ modId: 'gears', mandatory: false, versionRange: undefined }],
    });
    expect(check({ 'aa.jar': mod }).found).toEqual(['warning empty-range']);
    expect(check({ 'aa.jar': mod, 'gears.jar': gears }).found).toEqual(['error wrong-version']);
  });
});

describe('files that do not load', () => {
  test('a disabled jar is noted, and named where it is missed', () => {
    const { shown, notes } = check({ 'pumps.jar': pumps, 'gears-2.jar.disabled': gears });
    expect(shown[0]?.hint).toContain('gears-2.jar.disabled may be it');
    expect(notes).toContain('Disabled');
  });

  test('a jar that was saved as a zip is named where it is missed', () => {
    const { shown } = check({ 'mods/pumps.jar': pumps, 'mods/gears.jar.zip': gears });
    expect(shown[0]?.hint).toContain('gears.jar.zip may be it');
  });

  test('an unpacked mod among jars gets a warning, and no load order', () => {
    const unpacked = { 'mods/aa/META-INF/mods.toml': modsToml('aa') };
    const { found, modLists } = check({ ...unpacked, 'mods/gears.jar': gears });
    expect(found).toEqual(['warning not-loaded']);
    expect(modLists.map(({ name }) => name)).toEqual(['mods']);
    expect(check(unpacked).found).toEqual([]);
  });

  test('a jar in a subfolder is left out', () => {
    expect(check({ 'mods/old/pumps.jar': pumps, 'mods/gears.jar': gears }).found).toEqual([]);
  });

  test.each([
    [fabricGears, 'Fabric'],
    [zip({ 'META-INF/neoforge.mods.toml': modsToml('neo') }), 'NeoForge'],
    [zip({ 'mcmod.info': '[]' }), 'up to 1.12'],
    [
      zip({ 'mod/META-INF/mods.toml': modsToml('deep') }),
      'does not look for mod/META-INF/mods.toml',
    ],
    [zip({ 'META-INF\\mods.toml': modsToml('windows') }), 'does not look for META-INF\\mods.toml'],
    [jar('aa', { version: '0.9' }), 'ignores this jar, with aa 0.9'],
  ])('a warning says why (%#)', (other, cause) => {
    expect(check({ 'aa.jar': jar('aa'), 'bb.jar': jar('bb'), 'x.jar': other }).shown).toMatchObject(
      [{ severity: 'warning', file: 'x.jar', message: expect.stringContaining(cause) }],
    );
  });
});

test('for 1.12, says what could not be seen and raises no error', () => {
  const info = [{ modid: 'old', useDependencyInformation: true, requiredMods: ['absent'] }];
  const { found, notes } = check({ 'old.jar': zip({ 'mcmod.info': JSON.stringify(info) }) });
  expect(found).toEqual(['warning missing-dependency']);
  expect(notes).toContain('class annotations');
});

test('bundled jars count against the limit on entries', () => {
  const host = jar('host', {}, { 'META-INF/jarjar/a.jar': gears });
  expect(check({ 'host.jar': host }, { limits: { maxArchiveEntries: 500 } }).found).toEqual([
    'error core/limit-exceeded',
  ]);
});

test('a fault in a bundled jar can be shown with its line', () => {
  const report = check({ 'host.jar': jar('host', {}, { 'META-INF/jarjar/a.jar': pumps }) });
  expect(report.sourceLine(report.shown[0]!)).toBe('modId="gears"');
});

test.each([
  ['1.20.1', '43.2.0', 'whose builds start with 47'],
  ['1.21.1', 'neoforge-20.4.80', 'whose builds start with 21.1'],
  ['1.19.2', 'neoforge', 'There is no NeoForge'],
])('refuses Minecraft %s with the loader %s', (minecraft, loader, cause) => {
  expect(() => checkModpackFiles([], { minecraft, loader })).toThrow(cause);
});
