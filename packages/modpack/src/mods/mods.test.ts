import { SourceText } from '@modspec/core';
import { describe, expect, test } from 'vitest';
import { parseMcmodInfo, parseModAnnotation, parseModsToml } from '../index.js';
import { modsToml } from '../mods.fixture.js';

describe('mods.toml', () => {
  test('gives mods and dependencies with their places', () => {
    const text = modsToml('pumps', {
      needs: [{ modId: 'gears', mandatory: false, side: 'CLIENT' }],
    });
    const [mod] = parseModsToml(new SourceText(text, 'mods.toml')).mods;
    expect(mod.dependencies).toMatchObject([
      { modId: 'gears', type: 'optional', side: 'CLIENT', place: { file: 'mods.toml', line: 8 } },
    ]);
  });

  test.each([
    ['${file.jarVersion}', '3.1'],
    ['${file.major}.${file.minor}', '2.7'],
    ['1-${word}', '1-word'],
    ['${global.mcVersion}-4', '1.20.1-4'],
  ])('the version %s is %s', (version, filled) => {
    const text = `${modsToml('pumps', { version })}\n[properties]\nmajor="2"\nminor=7`;
    expect(parseModsToml(text, { jarVersion: '3.1' }).mods[0].version).toBe(filled);
  });

  test.each([
    [modsToml('pumps').replace('modId', 'modid'), 'Write modId instead of modid.'],
    [modsToml('pumps').replace('"1.0"', '1.0'), 'Put it in quotes: "1.0".'],
    [modsToml('pumps', { version: '${version}' }), 'left ${version} unfilled'],
    [modsToml('pumps', { needs: [{ modId: 'aa', ordering: 'after' }] }), 'Write "AFTER".'],
    [
      modsToml('pumps', { needs: ['aa'] }).replace(
        '[[dependencies.pumps]]',
        '[dependencies.pumps]',
      ),
      'double brackets',
    ],
    [
      modsToml('pumps', { needs: [{ modId: 'aa', mandatory: undefined, type: 'required' }] }),
      'only NeoForge reads type',
    ],
  ])('a rejection says what to write (%#)', (text, hint) => {
    expect(() => parseModsToml(text)).toThrow(hint);
  });
});

describe('1.12', () => {
  const mcmodInfo = JSON.stringify({
    modList: [
      {
        modid: 'pumps',
        version: '2.0',
        useDependencyInformation: true,
        dependants: ['pipes@[1,)'],
      },
    ],
  });

  test('reads the annotation', () => {
    const { mods } = parseModAnnotation({
      modId: 'pumps',
      dependencies: ' client-required : gears@[2,) ;; after:*',
    });
    expect(mods[0].dependencies).toMatchObject([
      {
        modId: 'gears',
        type: 'required',
        ordering: 'NONE',
        side: 'CLIENT',
        versionRange: { text: '[2,)' },
      },
      { modId: '*', type: 'optional', ordering: 'AFTER' },
    ]);
  });

  test.each([
    'after-after:aa',
    'client-server-after:aa',
    'after:*@[1,)',
    'after:aa@1@2',
    'after:@',
  ])('refuses %s', (dependencies) => {
    expect(() => parseModAnnotation({ modId: 'pumps', dependencies })).toThrow(
      expect.objectContaining({ code: 'invalid-dependencies' }),
    );
  });

  test('mcmod.info replaces the string only with useMetadata', () => {
    const read = (useMetadata: boolean) =>
      parseModAnnotation(
        { modId: 'pumps', dependencies: 'after:gears', useMetadata },
        { mcmodInfo },
      ).mods[0];
    expect(read(false)).toMatchObject({ version: '2.0', dependencies: [{ modId: 'gears' }] });
    expect(read(true).dependencies).toMatchObject([{ modId: 'pipes', ordering: 'BEFORE' }]);
  });

  test('a broken mcmod.info does not stop the mod', () => {
    expect(() => parseMcmodInfo('[{')).toThrow('ends too early');
    expect(parseModAnnotation({ modId: 'pumps' }, { mcmodInfo: '[{' }).mods[0].version).toBe('1.0');
  });
});
