import { describe, expect, test } from 'vitest';
import { DEFAULT_TABLES, runMessages } from '../index.js';

const addMob = (id: string) => `HEE:Orb:MobAdd {"id":"${id}"}`;
const statusesOf = (...run: Parameters<typeof runMessages>) =>
  runMessages(...run).results.map(({ status }) => status);

describe('tables', () => {
  test("start from the mod's defaults, which a message cannot override", () => {
    expect(
      statusesOf([
        'HEE:Mobs:SetGooImmune {"id":"Silverfish"}',
        'HEE:Mobs:SetEnergy {"id":"HardcoreEnderExpansion.Dragon","units":1}',
        'HEE:ExtractionTable:SetEnergy {"item":{"id":"end_stone","damage":2},"units":1}',
        'HEE:ExperienceTable:AddItem {"item":{"id":"~hee:endium_block"},"bottles":1}',
      ]),
    ).toEqual(['FAIL', 'FAIL', 'FAIL', 'FAIL']);
  });

  test("are copied only where they change, and the caller's are neither changed nor frozen", () => {
    const [orbMobs, gooImmune] = [['Cow'], ['Bat']];
    const { tables } = runMessages([addMob('Pig')], { tables: { orbMobs, gooImmune } });
    expect(tables.orbMobs).toEqual(['Cow', 'Pig']);
    expect(orbMobs).toEqual(['Cow']);
    expect(tables.gooImmune).toBe(gooImmune);
    expect(Object.isFrozen(gooImmune)).toBe(false);
    expect(tables.altar).toBe(DEFAULT_TABLES.altar);
  });

  test('can be passed on to another run', () => {
    const { tables } = runMessages([addMob('Pig')]);
    expect(statusesOf([addMob('Pig')], { tables })).toEqual(['FAIL']);
  });
});

describe('ids', () => {
  const line = 'HEE:ExperienceTable:AddItem {"item":{"id":"cole"},"bottles":1}';

  test('are taken to exist without a list', () => {
    expect(statusesOf([line, addMob('Any.Thing'), addMob('WitherBoss')])).toEqual([
      'OK',
      'OK',
      'FAIL',
    ]);
  });

  test('are looked up in a list', () => {
    const { results } = runMessages([line, addMob('constructor')], {
      items: ['minecraft:coal'],
      mobs: {},
    });
    expect(results).toMatchObject([
      { code: 'bad-value', field: 'item.id', hint: 'Did you mean "minecraft:coal"?' },
      { code: 'bad-value', field: 'id' },
    ]);
  });
});

test('a result holds the message with its defaults filled in', () => {
  const { results } = runMessages([
    'HEE:World:LootAdd {"list":"HomelandCache","item":{"id":"dye","count":[2],"weight":1}}',
  ]);
  expect(results[0]).toHaveProperty('message.item', {
    id: 'minecraft:dye',
    damage: [0, 0],
    count: [2, 2],
    weight: 1,
  });
});

test('the log is in the order of the game, and is silent on IGNORED and LOST', () => {
  const { log } = runMessages([
    { key: 'HEE:Orb:MobAdd', text: '{"id":"Pig"}', sender: 'farms' },
    { key: 'HEE:Orb:MobAdd', text: '{"id":[,"x"]}', sent: 'postInit' },
    'HEE:Orb:ItemBlacklist {"pattern":{"id":":*"}}',
    'HEE:Nothing {}',
    'HEE:System:DisableIntegration {}',
    'oops',
  ]);
  expect(log.map((line) => line.replace('[HEE-IMC] ', ''))).toEqual([
    '[ERROR] Message from the config: There is no space after the key.',
    '[STATE] Running the messages of PostInit.',
    '[RUN] Message from the config: HEE:System:DisableIntegration {}',
    '[ERROR] "modid" is missing.',
    '[STATE] Running the messages of LoadComplete.',
    '[RUN] Message from the config: HEE:Orb:ItemBlacklist {"pattern":{"id":":*"}}',
    '[WARN] No orb item matches the pattern.',
    '[WARN] No orb item is left.',
    '[RUN] Message from farms: HEE:Orb:MobAdd {"id":"Pig"}',
    '[OK] Pig is now an orb mob.',
  ]);
});

test('a hang names its message', () => {
  expect(() => runMessages([addMob('Pig'), 'HEE:Orb:MobAdd {"id":[,"x"]}'])).toThrow(
    expect.objectContaining({ code: 'hang', message: expect.stringContaining('message 2') }),
  );
});

test('an entry is found again after others were removed', () => {
  const removeMob = (id: string) => `HEE:Orb:MobRemove {"id":"${id}"}`;
  const lines = [addMob('Cow'), addMob('Pig'), removeMob('Cow'), addMob('Pig'), addMob('Cow')];
  expect(statusesOf(lines)).toEqual(['OK', 'OK', 'OK', 'FAIL', 'OK']);
});

test('endless searching is refused', () => {
  const search = 'HEE:DragonEssence:RemoveRecipe {"type":"input","search":{"id":"dye"},"limit":0}';
  expect(() => runMessages(Array(20).fill(search), { limits: { maxSteps: 10 } })).toThrow(
    expect.objectContaining({ code: 'limit-exceeded' }),
  );
});
