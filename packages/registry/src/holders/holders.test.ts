import { describe, expect, test } from 'vitest';
import {
  Block,
  DeferredRegister,
  EventBus,
  fireRegisterEvent,
  ForgeRegistry,
  Item,
  loadMods,
  ObjectHolder,
  Registries,
} from '../index.js';
import { codeOf, modWith } from '../testing.fixture.js';

describe('with no mods at all', () => {
  function setUp() {
    const registry = new ForgeRegistry(Registries.ITEM);
    const items = DeferredRegister.create(Registries.ITEM, 'gems');
    const ruby = items.register('ruby', () => new Item());
    const bus = new EventBus();
    items.attach(bus);
    return { registry, items, ruby, bus };
  }

  test('the event fills handles and holders, and freezes the registry', () => {
    const { registry, items, ruby, bus } = setUp();
    const holder = new ObjectHolder(Registries.ITEM, 'gems:ruby');
    holder.watch(registry);
    expect(() => ruby.get()).toThrow('the item registry has not fired yet');

    fireRegisterEvent(registry, bus);
    expect(registry.getValue('gems:ruby')).toBe(ruby.get());
    expect(holder.value).toBe(ruby.get());
    expect(codeOf(() => registry.register('gems:opal', new Item()))).toBe('too-late');
    expect(codeOf(() => items.register('opal', () => new Item()))).toBe('register-after-event');
  });

  test('an override reaches a handle at the next holder pass', () => {
    const { registry, ruby, bus } = setUp();
    fireRegisterEvent(registry, bus);
    const better = new Item();
    registry.unfreeze();
    registry.register('gems:ruby', better, { by: 'addon' });
    expect(ruby.get()).not.toBe(better);
    registry.applyObjectHolders();
    expect(ruby.get()).toBe(better);
  });
});

test('a register starts afresh in a second game', () => {
  const items = DeferredRegister.create(Registries.ITEM, 'gems');
  const ruby = items.register('ruby', () => new Item());
  const first = loadMods([modWith('gems', items)]).value.getRegistry(Registries.ITEM);
  const second = loadMods([modWith('gems', items)], { side: 'server' });
  first.applyObjectHolders();
  expect(second.diagnostics).toEqual([]);
  expect(ruby.get()).toBe(second.value.getRegistry(Registries.ITEM).getValue('gems:ruby'));
  expect(ruby.get()).not.toBe(first.getValue('gems:ruby'));
});

test("holders can take their names from fields, or their namespace from the mod's class", () => {
  const blocks = DeferredRegister.create(Registries.BLOCK, 'gems');
  const ore = blocks.register('ruby_ore', () => new Block());
  const { RUBY_ORE } = ObjectHolder.forFields('gems', { RUBY_ORE: Registries.BLOCK });
  const bare = new ObjectHolder(Registries.BLOCK, 'ruby_ore', { inMainClass: true });
  loadMods([{ ...modWith('gems', blocks), holders: [RUBY_ORE, bare] }], { version: '1.16.5' });
  expect(RUBY_ORE.value).toBe(ore.get());
  expect(bare.value).toBe(ore.get());
});

test('a plain vanilla registry has handles, but no holders and no overrides', () => {
  const tabs = (namespace: string) =>
    DeferredRegister.create(Registries.CREATIVE_MODE_TAB, namespace);
  const [own, rival] = [tabs('gems'), tabs('gems')];
  const tab = own.register('tab', () => ({}));
  rival.register('tab', () => ({}));
  const holder = new ObjectHolder(Registries.CREATIVE_MODE_TAB, 'gems:tab');
  loadMods([{ ...modWith('gems', own), holders: [holder] }]);
  expect([tab.isPresent(), holder.value]).toEqual([true, undefined]);
  const { firstCause } = loadMods([modWith('gems', own), modWith('rival', rival)]);
  expect(firstCause).toMatchObject({ code: 'duplicate-name', blamed: 'rival' });
});
