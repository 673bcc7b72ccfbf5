import { memoryTree } from '@modspec/core';
import { describe, expect, test } from 'vitest';
import { configWith } from '../config/config.fixture.js';
import { checkImcFiles, type ImcOptions } from '../index.js';

const CONFIG = 'config/HardcoreEnderExpansion.cfg';
const checkFile = (content: string | Uint8Array, options?: ImcOptions) =>
  checkImcFiles([memoryTree({ [CONFIG]: content })], options).diagnostics;
const findingsIn = (lines: string[], options?: ImcOptions) =>
  checkFile(configWith(...lines), options).map(
    ({ severity, code }) => `${severity} ${code.replace('imc/', '')}`,
  );

const recipe = (input: string, cost = 1) =>
  `HEE:DragonEssence:AddRecipe {"input":${input},"output":{"id":"dye"},"cost":${cost}}`;
const loot = (fields: string) =>
  `HEE:World:LootAdd {"list":"HomelandCache","item":{"id":"dye",${fields}}}`;
const blacklist = (id: string) => `HEE:DecompositionTable:Blacklist {"pattern":{"id":"${id}"}}`;

describe('each line is explained', () => {
  test.each([
    ['error not-a-message', ''],
    ['error not-a-message', '# HEE:Orb:MobAdd {"id":"Pig"}'],
    ['error no-space', 'HEE:Orb:MobAdd{"id": "Pig"}'],
    ['error bad-text', 'HEE:Orb:MobAdd { }'],
    ['error bad-key', 'HEE.Orb.MobAdd {}'],
    ['error unknown-key', 'HEE:Orb:AddMob {"id":"Pig"}'],
    ['error hang', '#HEE:Orb:MobAdd {"id":[,"Pig"]}'],
    ['error bad-type', 'HEE:Orb:MobAdd {"id" : "Pig"}'],
    ['error bad-value', loot('"weight":0')],
    ['error refused', 'HEE:ExperienceTable:AddItem {"item":{"id":"diamond"},"bottles":9}'],
    ['warning refused', 'HEE:Mobs:SetGooImmune {"id":"Silverfish"}'],
    ['error reversed-range', loot('"count":[3,1],"weight":1')],
    ['warning overflow', loot('"weight":32768')],
    ['warning overflow', recipe('{"id":"coal"}', 70000)],
    ['warning ignored-field', recipe('{"id":"coal","count":2}')],
    ['warning ignored-field', recipe('{"id":"coal","damage" :2}')],
    ['warning ignored-field', recipe('{"id":"coal","constructor":2}')],
    ['warning doubtful-id', recipe('{"id":"Coal"}')],
    ['warning doubtful-id', 'HEE:Orb:MobAdd {"id":"minecraft:pig"}'],
    ['warning vanilla-wildcard', blacklist('*')],
    ['warning no-match', blacklist('pipes:valve:*')],
    ['warning no-match', blacklist('~HEE:*')],
    ['warning no-match', 'HEE:Orb:ItemBlacklist {"pattern":{"id":"dye","tag":{"a":1}}}'],
    [
      'warning no-match',
      'HEE:DragonEssence:RemoveRecipe {"type":"input","search":{"id":"dye"},"limit":0}',
    ],
    ['warning unknown-integration', 'HEE:System:DisableIntegration {"modid":"NEI"}'],
  ])('%s: %s', (finding, line) => {
    expect(findingsIn([blacklist(':*'), line])).toEqual([finding]);
  });

  test('the check goes on after a hang, and points at the field', () => {
    const lines = ['HEE:Orb:MobAdd {"id":[,"x"]}', `  ${loot('"weight":0')}`];
    expect(checkFile(configWith(...lines))).toMatchObject([
      { line: 3, column: 23 },
      { line: 4, column: (lines[1]?.indexOf('"weight"') ?? 0) + 1 },
    ]);
  });

  test('a code page is named where it spoils a message', () => {
    const text = `# é\n${configWith(recipe('{"id":"mod:café"}'))}`;
    expect(checkFile(Buffer.from(text, 'latin1'))).toMatchObject([
      { code: 'imc/bad-encoding', line: 4 },
    ]);
  });
});

describe('what cannot be confirmed is no finding', () => {
  const removals = [
    'HEE:Orb:MobRemove {"id":"Pig"}',
    'HEE:Orb:ItemBlacklist {"pattern":{"id":"dye"}}',
    'HEE:World:LootRemove {"list":"HomelandCache","search":{"id":"dye"},"limit":0}',
  ];
  const ids = [recipe('{"id":"Pipes|Core:valve.Red"}'), blacklist('Pipes:*')];

  test('without the tables', () => {
    expect(findingsIn(removals)).toEqual([]);
    const tables = { orbMobs: [], orbItems: [], loot: { HomelandCache: [] } };
    expect(findingsIn(removals, { tables })).toEqual([
      'warning refused',
      'warning no-match',
      'warning no-match',
    ]);
  });

  test('without an item list', () => {
    expect(findingsIn(ids)).toEqual([]);
    expect(findingsIn(ids, { items: ['minecraft:dye', 'pipes:valve'] })).toEqual([
      'error bad-value',
      'warning no-match',
    ]);
  });
});

test('the old blacklist option is checked too', () => {
  const found = checkFile('general {\nS:decompositionBlacklist=dye/1+2, pipes:*,pipes:valve:*\n}');
  expect(found).toMatchObject([{ severity: 'warning', column: 43 }, { severity: 'info' }]);
});

describe('finding files', () => {
  const text = configWith('Write your message here');

  test('other files give no note and no finding', () => {
    const packs = [
      memoryTree({ 'config/Other.cfg': '}' }),
      memoryTree({ [CONFIG]: '}' }, { name: 'mod.jar' }),
      memoryTree({ 'Other.cfg': '}' }, { kind: 'file' }),
    ];
    expect(checkImcFiles(packs)).toMatchObject({
      diagnostics: [],
      notes: [],
      examined: [{ files: [] }],
    });
  });

  test('configs are found at any depth, and loose ones by their content', () => {
    const packs = [
      memoryTree({ [`a/${CONFIG}`]: text, [`b/overrides/${CONFIG}`]: text }),
      memoryTree({ 'copy.cfg': text }, { kind: 'file' }),
    ];
    const { examined, diagnostics } = checkImcFiles(packs);
    expect(examined[0]?.files).toHaveLength(3);
    expect(diagnostics).toEqual([]);
  });

  test.each([`${CONFIG}.txt`, CONFIG.toLowerCase()])('%s is reported as unread', (path) => {
    expect(checkImcFiles([memoryTree({ [path]: text })]).diagnostics).toMatchObject([
      { code: 'imc/file-not-read' },
    ]);
  });

  test('a passed limit is a finding at its line', () => {
    expect(
      checkFile(configWith(recipe('{"id":"dye"}')), { limits: { maxDepth: 1 } }),
    ).toMatchObject([{ code: 'core/limit-exceeded', line: 3 }]);
  });
});
