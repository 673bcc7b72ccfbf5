import { memoryTree } from '@modspec/core';
import { DeferredRegister, Item, loadMods, Registries, type Mod } from '@modspec/registry';
import { loadRelicDatabase } from '@modspec/relic';
import { expect, test } from 'vitest';

class RelicItem extends Item {}

/** The item that a relic of the type `charm` is made of. */
function itemOfCharm(mod: Mod, itemId: string) {
  const charm = { id: 'charm', item_id: itemId, weight: 1000, max_equipped: 2 };
  const pack = memoryTree({
    'data/charms/library_of_exile_relic_type/charm.json': JSON.stringify(charm),
  });
  const type = loadRelicDatabase([pack]).value.types.find('charm');
  expect(type).toMatchObject(charm);

  const { value: game, diagnostics } = loadMods([mod]);
  const items = game.getRegistry(Registries.ITEM);
  const item = items.getValue(type?.item_id ?? '');
  return { item, name: String(item && items.getKey(item)), diagnostics };
}

function charmsMod({ attaches }: { attaches: boolean }) {
  const items = DeferredRegister.create(Registries.ITEM, 'charms');
  const charm = items.register('bone_charm', () => new RelicItem());
  const mod: Mod = {
    id: 'charms',
    declaredRegisters: [items],
    construct: ({ modBus }) => attaches && items.attach(modBus),
  };
  return { mod, charm };
}

test('a relic type names the item that its mod registered', () => {
  const { mod, charm } = charmsMod({ attaches: true });
  const { item, diagnostics } = itemOfCharm(mod, 'charms:bone_charm');
  expect(item).toBeInstanceOf(RelicItem);
  expect(item).toBe(charm.get());
  expect(diagnostics).toEqual([]);
});

test('an item id without its namespace gives air', () => {
  expect(itemOfCharm(charmsMod({ attaches: true }).mod, 'bone_charm').name).toBe('minecraft:air');
});

test('so does a register that is never attached, and the load says why', () => {
  const { name, diagnostics } = itemOfCharm(
    charmsMod({ attaches: false }).mod,
    'charms:bone_charm',
  );
  expect(name).toBe('minecraft:air');
  expect(diagnostics).toMatchObject([{ code: 'registry/unattached-register' }]);
});
