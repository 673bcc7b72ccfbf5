import { expect, test } from 'vitest';
import * as forge from '../index.js';
import { Block, CobwebRegistry, Item, loadMods, ModLoader, Registries } from '../index.js';

test('a block and its item need no attaching, and share a description', () => {
  let item: forge.RegistryObject<forge.BlockItem> | undefined;
  const construct = ({ game }: forge.ModContext) => {
    const cobweb = new CobwebRegistry(game, { version: '1.21.4' });
    const block = cobweb.ofBlocks('webs').registerBlock('silk/red', (given) => new Block(given));
    item = cobweb.ofItems('webs').registerBlockItem('silk/red', block);
  };
  const cobweb = new CobwebRegistry(loadMods([{ id: 'webs', construct }]).value);
  expect(item?.get().descriptionId).toBe('block.webs.silk.red');
  expect(item && cobweb.getStringKey(item.get().block)).toBe('webs:silk/red');
  expect(cobweb.getStringKey(new Item())).toBe('minecraft:air');
});

test.each([
  ['forge', ['first', 'webs']],
  ['neoforge', ['webs', 'first']],
  ['fabric', ['webs', 'first']],
] as const)('on %s the entries register in the order %j', (platform, expected) => {
  const first = forge.DeferredRegister.create(Registries.ITEM, 'first');
  first.register('thing', () => new Item());
  const loader = new ModLoader([
    { id: 'cobweb' },
    { id: 'first', construct: ({ modBus }) => first.attach(modBus) },
    { id: 'webs', construct: () => cobweb.ofItems('webs').register('silk', () => new Item()) },
  ]);
  const cobweb: CobwebRegistry = new CobwebRegistry(loader.game, { platform });
  const order: string[] = [];
  loader.on('entry', ({ name }) => order.push(name.namespace));
  expect(loader.load().diagnostics).toEqual([]);
  expect(order).toEqual(expected);
});

test("a dynamic pack's tags load, but 1.20.1 misspells most folders", () => {
  const pack = forge.createDynamicPack('webs:tags', [
    { registry: Registries.ITEM, tags: ['webs:silks'], add: ['string'] },
    { registry: Registries.ENCHANTMENT, tags: ['webs:sticky'], add: ['silk_touch'] },
  ]);
  const tagsOf = (key: forge.RegistryKey) =>
    forge.loadTags([pack.files], { key, containsKey: () => true }).value.names;
  expect([tagsOf(Registries.ITEM), tagsOf(Registries.ENCHANTMENT)]).toEqual([['webs:silks'], []]);
});

test('a static pack is built in and toggleable, and a config is named after its mod', () => {
  expect(forge.createStaticPack('data', 'webs:hard')).toMatchObject({
    source: 'BUILT_IN',
    alwaysActive: false,
  });
  expect(forge.configFileName('webs', 'common')).toBe('webs-common.toml');
});

test('a list of strings takes no blank one', () => {
  expect(['silk', ' ', 3].filter(forge.stringListValidator)).toEqual(['silk']);
});

test('a tier is found in a list by itself or by any reference', () => {
  const utils = new forge.TierUtils(new forge.TierSortingRegistry());
  const weak = utils.getAllTiers().slice(0, 2);
  const references = [...weak, 'GOLD', forge.ResourceLocation.parse('wood'), 'iron', forge.NO_TIER];
  expect(references.map((each) => utils.isIn(weak, each))).toEqual([
    true,
    true,
    true,
    true,
    false,
    false,
  ]);
});

test('a loop of tiers is named', () => {
  const tiers = new forge.TierSortingRegistry();
  tiers.register('webs:silk', {}, { after: ['gold'], before: ['wood'] });
  expect(() => new forge.TierUtils(tiers).getLevel('iron')).toThrow(
    'minecraft:wood after webs:silk after minecraft:gold after minecraft:wood',
  );
});

test("mods share a game's registers, though each makes its own CobwebRegistry", () => {
  const construct = ({ game }: forge.ModContext): unknown =>
    new CobwebRegistry(game).ofItems('webs').register('silk', () => new Item());
  const { firstCause } = loadMods([
    { id: 'webs', construct },
    { id: 'addon', construct },
  ]);
  expect(firstCause).toMatchObject({ code: 'duplicate-entry', blamed: 'addon' });
});
