import { memoryTree, type FileTree } from '@modspec/core';
import { describe, expect, test } from 'vitest';
import { checkRegistryFiles, type RegistryCheckOptions } from '../index.js';
import { codesIn } from '../testing.fixture.js';

const GEMS = 'data/gems/tags/items/all.json';
const tag = (...values: unknown[]) => JSON.stringify({ values });
const check = (files: Record<string, string | Uint8Array>, options?: RegistryCheckOptions) =>
  checkRegistryFiles([memoryTree(files)], options);
const named = (name: string, files: Record<string, string>): FileTree =>
  memoryTree(files, { name });

describe('a file that the game skips', () => {
  test.each([
    ['{"values": ["coal",]}', 'invalid-json', 'trailing comma'],
    ['{“values”: []}', 'invalid-json', 'Curly quotes'],
    ['{"value": []}', 'bad-tag-file', 'no "values"'],
    ['["coal"]', 'bad-tag-file', 'no "values"'],
    ['{"values": "coal"}', 'bad-tag-file', 'no list'],
    [tag({ item: 'coal' }), 'bad-tag-file', 'has no name'],
    [tag('Coal'), 'bad-tag-file', 'no valid name'],
  ])('%s', (text, code, words) => {
    expect(check({ [GEMS]: text }).diagnostics).toMatchObject([
      {
        code: `registry/${code}`,
        severity: 'error',
        line: 1,
        message: expect.stringContaining(words),
      },
    ]);
  });

  test('UTF-16 is named, and a byte order mark does no harm', () => {
    const utf16 = Buffer.from(`\ufeff${tag('coal')}`, 'utf16le');
    expect(check({ [GEMS]: utf16 }).diagnostics[0]?.message).toContain('UTF-16');
    expect(check({ [GEMS]: `\ufeff${tag('coal')}\r\n` }).diagnostics).toEqual([]);
  });

  test('a comment is an error only in an old game', () => {
    const files = { [GEMS]: `// gems\n${tag()}` };
    expect(codesIn(check(files))).toEqual(['lenient-json']);
    expect(codesIn(check(files, { minecraft: '1.16.5' }))).toEqual(['invalid-json']);
  });
});

test('text after the JSON is a warning', () => {
  expect(check({ [GEMS]: `${tag()}}` }).diagnostics).toMatchObject([
    { severity: 'warning', column: 14 },
  ]);
});

test('a misspelt key or a quoted boolean is a warning', () => {
  const text = '{"replace": "true", "values": [{"id": "coal", "require": false}], "_note": 1}';
  expect(codesIn(check({ [GEMS]: text }))).toEqual(['ignored-tag-key', 'ignored-tag-key']);
});

describe('where files lie', () => {
  test.each([
    'data/gems/tags/items/All.json',
    'data/gems/tags/items/all gems.json',
    'data/gems/tags/items/all.json.txt',
    'data/gems/tag/items/all.json',
    'data/gems/tags/all.json',
  ])('%s is not read', (path) => {
    expect(codesIn(check({ [path]: tag('coal') }))).toEqual(['tag-not-read']);
  });

  test('the folder must fit the version or the pack format, unless the pack has both', () => {
    const files = { [GEMS]: tag(), 'data/gems/tags/items/more.json': tag() };
    expect(codesIn(check(files))).toEqual([]);
    expect(codesIn(check(files, { minecraft: '1.21.1' }))).toEqual(['tag-not-read']);
    const mcmeta = '{"pack":{"pack_format":48}}';
    expect(codesIn(check({ ...files, 'pack.mcmeta': mcmeta }))).toEqual(['tag-not-read']);
    const both = { [GEMS]: tag(), 'data/gems/tags/item/all.json': tag() };
    expect(codesIn(check(both, { minecraft: '1.21.1' }))).toEqual([]);
  });

  test('a pack that is zipped one folder too deep', () => {
    const zip = named('gems.zip', { 'gems/pack.mcmeta': '{}', [`gems/${GEMS}`]: tag() });
    expect(codesIn(checkRegistryFiles([zip]))).toEqual(['tag-not-read']);
  });

  test('files are found in a source tree, below a subfolder, and loose', () => {
    const trees = [
      named('mod', { [`src/main/resources/${GEMS}`]: tag('A') }),
      named('pack/data/gems/tags', { 'items/b.json': tag('B'), 'items/c.json': tag('#gems:far') }),
      memoryTree({ 'loose.json': tag('C'), 'other.json': '{"values": [1]}' }, { kind: 'file' }),
    ];
    const report = checkRegistryFiles(trees);
    expect(codesIn(report)).toEqual(['bad-tag-file', 'bad-tag-file', 'bad-tag-file']);
    expect(report.examined[0]?.files).toHaveLength(4);
  });

  test("another mod's own format is left alone", () => {
    expect(check({ 'data/x/tags/custom/a.json': '{"colour": 1}' })).toEqual({
      diagnostics: [],
      examined: [{ what: 'tag file', files: [] }],
      notes: [],
    });
  });
});

describe('references', () => {
  test('a misspelt tag gets a suggestion', () => {
    const files = { [GEMS]: tag('#gems:rubys'), 'data/gems/tags/items/rubies.json': tag() };
    expect(check(files).diagnostics).toMatchObject([{ hint: 'Did you mean "#gems:rubies"?' }]);
  });

  test('a loop across two packs is an error', () => {
    const packs = [
      named('a.jar', { [GEMS]: tag('#forge:gems') }),
      named('b.jar', { 'data/forge/tags/items/gems.json': tag('#gems:all') }),
    ];
    expect(codesIn(checkRegistryFiles(packs))).toEqual(['tag-cycle']);
  });

  test('required entries of an unseen mod give one warning for the pack', () => {
    const files = {
      [GEMS]: tag('ores:ruby', '#forge:gems', { id: 'other:opal', required: false }),
      'data/gems/tags/blocks/all.json': tag('ores:ruby_block'),
    };
    expect(codesIn(check(files))).toEqual(['tag-needs-mod']);
  });

  test.each([
    [{ 'assets/ores/lang/en_us.json': '{}' }, []],
    [{ 'META-INF/jarjar/ores-forge-1.0.jar': '' }, []],
    [{ 'META-INF/mods.toml': '[[mods]]\nmodId="ores"' }, []],
    [{ 'META-INF/mods.toml': '[[dependencies.gems]]\nmodId="ores"\nmandatory=true' }, []],
    [
      { 'META-INF/mods.toml': '[[dependencies.gems]]\nmodId="ores"\nmandatory=false' },
      ['tag-needs-mod'],
    ],
  ])('beside %j the warnings are %j', (evidence, expected) => {
    expect(codesIn(check({ [GEMS]: tag('ores:ruby'), ...evidence }))).toEqual(expected);
  });

  test("NeoForge 1.21 does not bring Forge's tags", () => {
    const files = { 'data/gems/tags/item/all.json': tag('#forge:gems') };
    expect(codesIn(check(files, { minecraft: '1.21.1' }))).toEqual([]);
    expect(check(files, { minecraft: '1.21.1', loader: 'neoforge' }).diagnostics).toHaveLength(1);
  });
});

test.each([
  ['data/gems/tags/itmes/all.json', ['Rename the folder to items.']],
  ['data/tags/items/all.json', ['Rename it to data/<namespace>/tags/items/all.json.']],
  ['data/gems/tags/stems/spells/all.json', []],
  ['data/gems/tags/jukebox_song/all.json', []],
  ['data/tags/tags/items/all.json', []],
])('a tag at %s', (path, hints) => {
  expect(check({ [path]: tag('coal') }).diagnostics.map(({ hint }) => hint)).toEqual(hints);
});

test('the hint for an absent tag points to another registry, and never to the tag itself', () => {
  const blocks = { 'data/gems/tags/blocks/ore.json': tag('#gems:ores') };
  expect(check(blocks).diagnostics[0]?.hint).toContain('Add it');
  const both = { ...blocks, 'data/gems/tags/items/ores.json': tag() };
  expect(check(both).diagnostics[0]?.hint).toContain('only in tags/items/');
});
