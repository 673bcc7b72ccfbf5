import { memoryTree, type FileTree } from '@modspec/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checkRelicFiles, type RelicVersion } from '../index.js';
import { archive, atModPath, renamed } from '../jar.fixture.js';
import {
  affix,
  content,
  file,
  pack,
  rarity,
  RINGS,
  stat,
  texts,
  type,
  type Files,
} from '../pack.fixture.js';

const LIBRARY = archive(
  'library.jar',
  atModPath({
    ...type('empty', { weight: 0 }),
    ...stat('empty'),
    ...affix('empty', { relic_type: '', mods: [] }),
    ...content('empty', { weight: 0 }),
  }),
);

function check(packs: FileTree[], version?: RelicVersion) {
  return checkRelicFiles(packs, { version })
    .diagnostics.filter(({ severity }) => severity !== 'info')
    .map(
      ({ severity, code, message, hint }) =>
        `${severity} ${code.replace('relic/', '')} ${message} ${hint}`,
    );
}

const extra = (data?: object, fields = {}) =>
  stat('luck', { serializer: 'extra_content', data, ...fields });
const rawA = (edit: (text: string) => string) =>
  file('relic_affix', 'a', edit(String(Object.values(affix('a'))[0])));
const patchEpic = { loader: 'REPLACE_FIELDS', base_data: { id: 'epic', weight: 5 } };

test('a healthy pack has nothing to report, with the library or without', () => {
  expect(check([pack(RINGS)])).toEqual([]);
  expect(check([LIBRARY, pack(RINGS)], '1.1.12')).toEqual([]);
});

test.each<[RegExp, ...Files[]]>([
  [/^error unreadable .*no comments/, affix('d'), file('relic_affix', 'd', '// soon\n{}')],
  [/^error rejected "mods\[0\].min" must be a number/, affix('d', { mods: [{ min: '1,5' }] })],
  [/^error rejected "serializer" is missing/, stat('luck', { serializer: undefined })],
  [/^error broken "enabled" must be/, affix('d', { enabled: null })],
  [/^error broken "max" is Infinity/, stat('luck', { max: 1e39 })],
  [
    /^error unknown-serializer .*Did you mean "manual_stat"/,
    stat('luck', { serializer: 'manual_stats' }),
  ],
  [/^warning unknown-serializer/, stat('luck', { serializer: 'aura', radius: 3 })],
  [/^warning flagged "comment" is no field/, affix('a', { comment: 'hello' })],
  [/^warning flagged "weight" is "5", but the game reads 5/, affix('a', { weight: '5' })],
  [/^warning flagged "loader" is not/, affix('a', { loader: 'replace_fields' })],
  [
    /^warning flagged "min" and "base" are missing/,
    stat('luck', { min: undefined, base: undefined }),
  ],
  [
    /^warning older-format .* 1 more file/,
    affix('a', { implicit: undefined }),
    affix('b', { implicit: undefined }),
  ],
  [/^warning missing-field "weight" is missing, so it is 0/, affix('a', { weight: undefined })],
  [
    /^warning missing-field "mods\[0\].max" is missing, so it is 0/,
    affix('a', { mods: [{ stat: 'luck', min: 5 }] }),
  ],
  [/^warning missing-field "max_equipped"/, type('ring', { max_equipped: undefined })],
  [/^warning missing-field "max"/, stat('luck', { max: undefined, base: 5 })],
  [/^warning missing-field "base_data" .*"common"/, rarity('divine', { base_data: undefined })],
  [/^warning missing-field "relic_type"/, affix('d', { relic_type: '' })],
  [/^error missing-field "mods"/, affix('a', { mods: undefined })],
  [/^error missing-field "mods\[0\]"/, affix('a', { mods: [null] })],
  [/^error missing-field "data"/, extra()],
  [/^error missing-field "map_content_id"/, stat('luck', { serializer: 'content_weight' })],
  [
    /^error misplaced-field "map_content_id" .*every map/,
    extra({ type: 'ADDITION', extra: 1 }, { map_content_id: 'altar' }),
  ],
  [/^warning misplaced-field "id" belongs in "base_data"/, rarity('epic', { id: 'epic' })],
  [
    /^error unknown-value "data.type"/,
    content('altar'),
    extra({ type: 'ADD', extra: 1, map_content_id: 'altar' }),
  ],
  [/^warning unknown-value .*Did you mean "RED"/, rarity('epic', {}, { text_format: 'red' })],
  [/^warning unknown-value "enabled" is 1/, affix('d', { enabled: 1 })],
  [/^error bad-id "id" is missing/, affix('a', { id: undefined })],
  [/^error bad-id .*Write "big_luck"/, affix('a', { id: 'Big Luck' })],
  [
    /^warning unknown-id "relic_type" .*Did you mean "ring"/,
    affix('d', { relic_type: 'test:ring' }),
  ],
  [
    /^warning unknown-id "mods\[0\].stat"/,
    affix('a', { mods: [{ stat: 'speed', min: 1, max: 2 }] }),
  ],
  [
    /^warning unknown-id "map_content_id" .*"altar"/,
    content('altar'),
    stat('luck', { serializer: 'guarantee_content', map_content_id: 'old_altars' }),
    texts({ 'relic_type.ring': '', 'relic_stat.luck': '', 'relic_stat.luck.guaranteed': '' }),
  ],
  [/^warning zero-weight .*rolls on mythic/, affix('a', { weight: 0 })],
  [/^warning zero-weight .*all the others/, type('ring', { weight: 0 })],
  [/^warning bad-weight "weight" is negative/, affix('a', { weight: -1 })],
  [/^warning bad-weight .*wraps/, affix('a', { weight: 2147483647 })],
  [/^warning duplicate-id/, affix('d', { id: 'a' })],
  [
    /^warning override-path .*library_of_exile_relic_rarity\/epic.json/,
    rarity('mine', {}, { id: 'epic' }),
  ],
  [
    /^warning partial-patch .*text_format and tier/,
    file('relic_rarity', 'epic', patchEpic, 'library_of_exile'),
  ],
  [/^warning partial-patch .*nothing to patch/, affix('a', { loader: 'REPLACE_FIELDS' })],
  [/^warning bad-range "min"/, stat('luck', { min: 200 })],
  [/^warning bad-range "base"/, stat('luck', { base: 200 })],
  [/^warning bad-range "mods\[0\].min"/, affix('a', { mods: [{ stat: 'luck', min: 3, max: 2 }] })],
  [/^warning bad-range "max_affix_percent"/, rarity('epic', { max_affix_percent: 0 })],
  [/^warning bad-range "min_blocks"/, content('altar', { min_blocks: 2 })],
  [/^warning never-applies "max_equipped"/, type('ring', { max_equipped: 0 })],
  [
    /^warning never-applies No affix/,
    stat('speed'),
    texts({ 'relic_type.ring': '', 'relic_stat.luck': '', 'relic_stat.speed': '' }),
  ],
  [/^warning missing-text .*relic_type.ring/, texts({ 'relic_stat.luck': '' })],
  [/^warning missing-text de_de lacks/, texts({ 'relic_stat.luck': '' }, 'de_de')],
  [/^warning ignored-text .*after the closing/, rawA((text) => text + text)],
  [/^warning ignored-text "weight"/, rawA((text) => text.replace('{', '{"weight": 1,'))],
  [/^error unseen-file .*capital/, affix('Big')],
  [/^error unseen-file .*does not end in .json/, renamed(affix('d'), (path) => `${path}.txt`)],
  [/^error unseen-file .*no namespace/, renamed(affix('d'), (path) => path.replace('test/', ''))],
  [
    /^error unseen-file .*"relic_affixes"/,
    renamed(affix('d'), (path) => path.replace(/library\w+/, 'relic_affixes')),
  ],
])('one mistake gives one diagnostic: %s', (expected, ...files) => {
  expect(check([LIBRARY, pack(RINGS, ...files)])).toEqual([expect.stringMatching(expected)]);
});

test('a diagnostic points at its field', () => {
  const { diagnostics } = checkRelicFiles([pack(RINGS, affix('a', { weight: -1 }))]);
  expect(diagnostics).toMatchObject([
    { file: expect.stringContaining('/a.json'), line: 3, column: 13 },
  ]);
});

test('what fails only under the other rules is a warning', () => {
  const greedy = [pack(RINGS, rarity('mythic', { affixes: 4 }, { weight: 500 }))];
  expect(check(greedy, '1.1.12')).toEqual([
    expect.stringMatching(/^error too-few-affixes .*5.0% of all/),
  ]);
  expect(check(greedy, 'next')).toEqual([
    expect.stringMatching(/^warning too-few-affixes .*1.1.12/),
  ]);
  const untyped = [pack(RINGS, affix('d', { implicit: true, relic_type: undefined }))];
  expect(check(untyped, 'next')).toEqual([expect.stringMatching(/^error missing-field/)]);
  expect(check(untyped, '1.1.12')).toEqual([
    expect.stringMatching(/^warning missing-field .*next/),
  ]);
});

test('a pack without its mods gets one warning', () => {
  const affixes = ['speed', 'loot', 'pack_size'].map((id) =>
    affix(id, { relic_type: 'gem', mods: [{ stat: id, min: 1, max: 2 }] }),
  );
  expect(check([pack(...affixes, atModPath(type('charm')))], '1.1.12')).toEqual([
    expect.stringMatching(/^warning missing-mods .*1 relic type .*3 stats .*Add the jars/),
  ]);
});

describe('finding files', () => {
  const broken = { ...RINGS, ...affix('a', { weight: -1 }) };
  const found = [expect.stringMatching(/^warning bad-weight/)];

  test('in a source tree', () => {
    expect(check([pack(renamed(broken, (path) => `src/main/resources/${path}`))])).toEqual(found);
  });

  test('below the top of a pack', () => {
    const files = renamed(affix('a', { weight: -1 }), () => 'a.json');
    const folder = memoryTree(files, {
      name: '/packs/mine/data/test/library_of_exile_relic_affix',
    });
    expect(check([pack(RINGS), folder])).toEqual(found);
  });

  test('by content, if it is loose', () => {
    const loose = memoryTree(
      renamed(affix('d', { weight: -1 }), () => 'My Affix.json'),
      { kind: 'file' },
    );
    expect(check([pack(RINGS), loose])).toEqual(found);
  });

  test('in a pack that is zipped one folder too deep', () => {
    const zip = archive(
      'mine.zip',
      renamed({ ...RINGS, 'pack.mcmeta': '{}' }, (path) => `mine/${path}`),
    );
    expect(check([zip])).toEqual([expect.stringMatching(/^error unseen-file .*too deep/)]);
  });

  test("other mods' files are left alone", () => {
    const other = pack({
      'data/other/relic_type/a.json': '{"slot":1}',
      'assets/other/lang/en_us.json': '{',
    });
    expect(checkRelicFiles([other])).toEqual({
      diagnostics: [],
      examined: [{ what: 'relic file', files: [] }],
      notes: [],
    });
  });
});

test.each([
  [{ afixes: 1 }, /"afixes" is no field.*Did you mean "affixes"/],
  [{ weight: 5 }, /"weight" is no field.*Write it in "base_data"/],
])('a patch with %j is told that the key does nothing', (fields, expected) => {
  const patch = rarity('epic', { loader: 'REPLACE_FIELDS', ...fields });
  expect(check([pack(RINGS, patch)])).toEqual([expect.stringMatching(expected)]);
});

test.each([
  ['relic_affixes', 'relic_affix'],
  ['relic_rarities', 'relic_rarity'],
])('the folder %s is put right even if its file is not recognised', (written, meant) => {
  expect(check([pack(RINGS, file(written, 'x', {}))])).toEqual([
    expect.stringContaining(
      `no registry's folder. Save it as data/test/library_of_exile_${meant}/x.json`,
    ),
  ]);
});

test('a type that the next rules read as another is a warning under those only', () => {
  const packs = [pack(RINGS, type('mmorpg'))];
  const warning = expect.stringMatching(/^warning never-applies .*is read as "dungeon_realm"/);
  expect(check(packs)).toContainEqual(warning);
  expect(check(packs, '1.1.12')).not.toContainEqual(warning);
});

test('no value in any field makes the check throw', () => {
  const keys = [
    'id',
    'weight',
    'relic_type',
    'implicit',
    'mods',
    'data',
    'base_data',
    'affixes',
    'max',
    'loader',
    'enabled',
    'serializer',
  ];
  const value = fc.oneof(
    fc.jsonValue({ maxDepth: 2 }),
    fc.constantFrom(
      'REPLACE_FIELDS',
      'extra_content',
      'constructor',
      '',
      'NaN',
      [{}],
      {},
      2 ** 31 - 1,
    ),
  );
  const fields = fc.dictionary(fc.constantFrom(...keys), value, { maxKeys: 2 });
  fc.assert(
    fc.property(fields, (each) => {
      const files = [
        type('ring', each),
        stat('luck', each),
        affix('a', each),
        rarity('epic', each),
        content('altar', each),
      ];
      for (const { line } of checkRelicFiles([pack(RINGS, ...files)]).diagnostics)
        expect(line).toBeGreaterThan(0);
    }),
    { numRuns: 300 },
  );
});
