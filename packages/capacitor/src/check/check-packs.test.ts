import { memoryTree } from '@modspec/core';
import { describe, expect, test } from 'vitest';
import { checkCapacitorFiles } from '../index.js';

const USER = 'config/enderio/recipes/user';
const setting = (key: string, base = 7, scaler = 'POWER') =>
  `<recipes><capacitor key="enderio:${key}" base="${base}" scaler="${scaler}"/></recipes>`;
const check = (...packs: Record<string, string | Uint8Array>[]) =>
  checkCapacitorFiles(packs.map((files) => memoryTree(files)));
const codesIn = (...packs: Parameters<typeof check>) =>
  check(...packs).diagnostics.map(({ code }) => code.replace('capacitor/', ''));

describe('finding user files', () => {
  test('the copies of core files are not user files', () => {
    expect(codesIn({ 'config/enderio/recipes/capacitor.xml': setting('stale/key') })).toEqual([]);
    expect(codesIn({ 'config/enderio/recipes/capacitor.xml': setting('block_vat/use') })).toEqual([
      'core-copy-edited',
    ]);
  });

  test('loose files are known by their content', () => {
    expect(codesIn({ 'mine.xml': setting('stale/key'), 'other.xml': '<recipes><broken' })).toEqual([
      'bad-key',
    ]);
  });

  test.each([
    `${USER}/a.XML`,
    `${USER}/a.xml.txt`,
    `${USER}/more/a.xml`,
    'config/EnderIO/recipes/user/a.xml',
  ])('%s is reported as unread', (path) => {
    expect(codesIn({ [path]: setting('block_vat/use') })).toEqual(['file-not-read']);
  });

  test('a later layer replaces a file of the same name', () => {
    const report = check(
      { [`${USER}/a.xml`]: setting('stale/key') },
      { [`${USER}/a.xml`]: setting('block_vat/use', 9) },
    );
    expect(report).toMatchObject({
      diagnostics: [],
      config: { overrides: { 'enderio:block_vat/use': { base: 9 } } },
    });
  });

  test('two files that set one key are a warning, unless they belong to different packs', () => {
    const vat = setting('block_vat/use');
    expect(codesIn({ [`${USER}/a.xml`]: vat, [`${USER}/b.xml`]: vat })).toEqual([
      'set-in-two-files',
    ]);
    expect(codesIn({ [`one/${USER}/a.xml`]: vat, [`two/${USER}/b.xml`]: vat })).toEqual([]);
  });
});

test('faults that show only in play are found too', () => {
  expect(codesIn({ 'a.xml': setting('block_vat/use', 7, 'idx(1)') })).toEqual(['empty-scaler']);
  expect(codesIn({ 'a.xml': setting('block_vat/use', 9000) })).toEqual(['intake-below-use']);
});

describe('CraftTweaker scripts', () => {
  test.each([
    ['level: 4 as float, area: 2', []],
    ['"level": 4.0f', []],
    ['level: tier, energy_use: (tier * 2) as float, block_vat: extras', []],
    ['level: 4', ['level-not-float']],
    ['level: 4.0', ['level-not-float']],
    ['level: 12.00 as float', ['level-out-of-range']],
    ['level: 4f', ['bad-script']],
    ['level: 1,5 as float', ['bad-script']],
    ['“level”: 1.0f', ['bad-script']],
    ['level: 1.0f, "enderio:block_vat": {energy_use: 2}', ['namespaced-owner']],
    ['level: tier, energy_usage: 2', ['unknown-entry']],
    ['level: 1.0f, area: "3"', ['entry-not-numeric']],
    ['level: 1.0f, "enderio:block_sag_mill/use": -0.5', ['negative-value']],
    ['level: 1.0f, "enderio:block_farm_station/stacksize_limit": 99', ['value-saturates']],
    ['level: 1.0f, "enderio:block_vat/buffer": 8', ['level-gains-nothing']],
    ['level: 1.0f, speed: 2', ['surprising-type']],
  ])('{%s} gives %j', (entries, codes) => {
    expect(codesIn({ 'a.zs': `val cell = <a:b>.withTag({eiocap: {${entries}}});` })).toEqual(codes);
  });

  test('comments and strings are passed over', () => {
    const literal = '{eiocap: {level: 4}}';
    expect(
      codesIn({ 'a.zs': `// ${literal}\n# ${literal}\n/* ${literal} */ print("${literal}");` }),
    ).toEqual([]);
  });

  test("a diagnostic points at its entry, gives the fix in the script's syntax, and folds repeats", () => {
    const line = '<a:b>.withTag({eiocap: {level: 4}});\n';
    expect(check({ 'a.zs': `\n${line}${line}` }).diagnostics).toMatchObject([
      { line: 2, column: 25, hint: 'Write level: 4.0 as float.', count: 2 },
    ]);
  });

  test('a script saved as a text file is reported as unread', () => {
    expect(codesIn({ 'a.zs.txt': '{eiocap: {level: 1.0f}}' })).toEqual(['file-not-read']);
  });

  test('UTF-16 is named', () => {
    expect(codesIn({ 'a.zs': Buffer.from('\ufeff{eiocap: {level: 1.0f}}', 'utf16le') })).toEqual([
      'script-encoding',
    ]);
  });
});
