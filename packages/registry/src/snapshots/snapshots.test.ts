import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  Block,
  DeferredRegister,
  ForgeRegistry,
  injectSnapshot,
  Item,
  loadMods,
  MissingMappingsEvent,
  ObjectHolder,
  Registries,
  RegistryKey,
  takeSnapshot,
} from '../index.js';
import { modWith } from '../testing.fixture.js';

function gemsGame() {
  const items = DeferredRegister.create(Registries.ITEM, 'gems');
  const ruby = items.register('ruby', () => new Item());
  const holder = new ObjectHolder(Registries.ITEM, 'gems:ruby');
  const { value: game } = loadMods([{ ...modWith('gems', items), holders: [holder] }]);
  return { game, ruby, holder, items: game.getRegistry(Registries.ITEM) };
}

test('a listener on the game bus remaps a renamed item', () => {
  const { game, ruby, items } = gemsGame();
  game.gameBus.addListener(MissingMappingsEvent, (event) => {
    for (const mapping of event.getMappings(Registries.ITEM, 'gems')) mapping.remap(ruby.get());
  });
  const [result] = game.injectSnapshot({ item: { ids: { air: 0, 'gems:red': 7, 'gone:x': 8 } } });
  expect(result?.unhandled.map(String)).toEqual(['gone:x']);
  expect(items.getId('gems:ruby')).toBe(7);
  expect(items.getValue('gems:red')).toBe(ruby.get());
});

test("a server's snapshot empties a handle but not a holder, until the player leaves", () => {
  const { game, ruby, holder } = gemsGame();
  game.injectSnapshot({ 'minecraft:item': { ids: { air: 0 } } }, 'server');
  expect(() => ruby.get()).toThrow('the server does not have it');
  expect(holder.value).toBeInstanceOf(Item);
  game.revertToFrozen();
  expect(ruby.get()).toBe(holder.value);
});

test('one unanswered name refuses the server for all registries', () => {
  const { game, items } = gemsGame();
  const snapshot = { item: { ids: { 'gems:ruby': 9 } }, block: { ids: { 'gone:ore': 1 } } };
  const results = game.injectSnapshot(snapshot, 'server');
  expect(results.map(({ isAccepted }) => isAccepted)).toEqual([false, false]);
  expect(items.getId('gems:ruby')).toBe(1);
});

test('a server without an override gives handles the first value back', () => {
  const [own, addon] = ['gems', 'gems'].map((id) => DeferredRegister.create(Registries.ITEM, id));
  const [original, better] = [new Item(), new Item()];
  const ruby = own?.register('ruby', () => original);
  addon?.register('ruby', () => better);
  const mods = [own, addon].flatMap((each, index) => (each ? modWith(`mod${index}`, each) : []));
  const { value: game } = loadMods(mods);
  expect(ruby?.get()).toBe(better);
  game.injectSnapshot({ item: { ids: { 'gems:ruby': 1 } } }, 'server');
  expect(ruby?.get()).toBe(original);
});

test('up to 1.16 a missing block leaves a dummy, and 1.12 asks the player', () => {
  const { value: game } = loadMods([], { version: '1.12.2' });
  const [result] = game.injectSnapshot({ block: { ids: { air: 0, 'gone:ore': 5 } } });
  const blocks = game.getRegistry(Registries.BLOCK);
  expect(result?.needsConfirmation).toBe(true);
  expect(blocks.getId('gone:ore')).toBe(5);
  expect(blocks.getValueById(5)).toBeInstanceOf(Block);
});

test('a world keeps its ids, in whatever order the mods then register', () => {
  const paths = fc.uniqueArray(fc.stringMatching(/^[a-c]{1,2}$/));
  fc.assert(
    fc.property(paths, (names) => {
      const [before, after] = [names, names.toReversed()].map((order) => {
        const registry = new ForgeRegistry(new RegistryKey<string>('a:b'));
        for (const name of order) registry.register(name, name);
        return registry;
      }) as [ForgeRegistry, ForgeRegistry];
      expect(injectSnapshot(after, takeSnapshot(before)).missing).toEqual([]);
      expect(takeSnapshot(after)).toEqual(takeSnapshot(before));
    }),
    { seed: 6 },
  );
});
