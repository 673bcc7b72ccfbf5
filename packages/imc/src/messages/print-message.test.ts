import { nbt, type NbtCompound, type NbtTag } from '@modspec/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MESSAGE_KEYS, runMessages, printMessage, type WrittenMessage } from '../index.js';

const ONE_OF_EACH: WrittenMessage[] = [
  { key: 'HEE:DragonEssence:AddRecipe', input: { id: 'coal' }, output: { id: 'dye' }, cost: 4 },
  { key: 'HEE:DragonEssence:RemoveRecipe', type: 'input', search: { id: '~hee:*' }, limit: 0 },
  { key: 'HEE:System:DisableIntegration', modid: 'Thaumcraft' },
  { key: 'HEE:Mobs:SetGooImmune', id: 'Blaze' },
  { key: 'HEE:Mobs:SetEnergy', id: 'Blaze', units: 1e-7 },
  { key: 'HEE:Orb:ItemBlacklist', pattern: { id: ':*', damage: [] } },
  { key: 'HEE:Orb:MobAdd', id: 'Pig' },
  { key: 'HEE:Orb:MobRemove', id: 'Pig' },
  { key: 'HEE:DecompositionTable:Blacklist', pattern: { id: 'wool', damage: [3] } },
  { key: 'HEE:ExtractionTable:SetEnergy', item: { id: 'coal' }, units: 1e22 },
  { key: 'HEE:ExperienceTable:AddItem', item: { id: 'coal', damage: 1 }, bottles: 2 },
  {
    key: 'HEE:World:LootAdd',
    list: 'HomelandCache',
    item: { id: 'dye', count: [1, 3], weight: 5 },
  },
  { key: 'HEE:World:LootRemove', list: 'HomelandCache', search: { id: 'dye' }, limit: 1 },
  {
    key: 'HEE:World:BiomeMobAdd',
    biome: 'InfestedForest.Deep',
    mob: { id: 'Spider', limit: 4, weight: 2 },
  },
];

const withTag = (tag: NbtCompound) =>
  printMessage({ key: 'HEE:DecompositionTable:Blacklist', pattern: { id: 'dye', tag } });

test('the mod accepts a written message of every kind', () => {
  expect(ONE_OF_EACH.map(({ key }) => key)).toEqual(MESSAGE_KEYS);
  const { results } = runMessages(
    ONE_OF_EACH.map((message) => printMessage(message)),
    { tables: { orbItems: [{ id: 'minecraft:dye', damage: [0] }] } },
  );
  expect(results.map(({ status }) => status)).toEqual(ONE_OF_EACH.map(() => 'OK'));
});

test('a lore line with a colon gets an index', () => {
  expect(withTag(nbt.compound({ Lore: nbt.list([nbt.string('Owner: me')]) }))).toBe(
    'HEE:DecompositionTable:Blacklist {"pattern":{"id":"dye","tag":{"Lore":[0:"Owner: me"]}}}',
  );
});

test.each<[string, () => string]>([
  ['bad-value', () => printMessage({ key: 'HEE:Mobs:SetEnergy', id: 'Pig', units: -1 })],
  ['bad-value', () => printMessage({ key: 'HEE:Orb:MobAdd', id: 'Pig' }, { mobs: {} })],
  [
    'bad-type',
    () => printMessage({ key: 'HEE:ExperienceTable:AddItem', item: { id: 'dye' }, bottles: 1.5 }),
  ],
  ['unknown-key', () => printMessage({ key: 'HEE:Orb:Add' as 'HEE:Orb:MobAdd', id: 'Pig' })],
  ['unwritable', () => printMessage({ key: 'HEE:Orb:MobAdd', id: 'two\nlines' })],
  ['unwritable', () => withTag(nbt.compound({ path: nbt.string('C:\\') }))],
  ['unwritable', () => withTag(nbt.compound({ 'mod:name': nbt.int(1) }))],
])('refuses with %s (%#)', (code, write) => {
  expect(write).toThrow(expect.objectContaining({ code }));
});

test('tags come back as they were written', () => {
  const finite = { noNaN: true, noDefaultInfinity: true };
  const plain: fc.Arbitrary<NbtTag>[] = [
    fc.integer().map(nbt.byte),
    fc.integer().map(nbt.int),
    fc.bigInt().map(nbt.long),
    fc.float(finite).map((value) => nbt.float(value + 0)),
    fc.double(finite).map((value) => nbt.double(value + 0)),
    fc.string({ unit: fc.constantFrom(...'a1 :,"{}[]§'.split('')) }).map(nbt.string),
  ];
  const tag = fc.oneof(...plain, ...plain.map((element) => fc.array(element).map(nbt.list)));
  fc.assert(
    fc.property(tag, tag, (first, second) => {
      const written = nbt.compound({ first, 'and-so-on': nbt.compound({ second }) });
      const { tables } = runMessages([withTag(written)]);
      expect(tables.decompositionBlacklist[0]?.tag).toEqual(written);
    }),
    { seed: 1, numRuns: 300 },
  );
});
