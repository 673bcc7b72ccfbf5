import { expectTypeOf, test } from 'vitest';
import {
  Block,
  DeferredRegister,
  Event,
  EventBus,
  ForgeRegistry,
  GenericEvent,
  Item,
  ModLoader,
  ObjectHolder,
  Registries,
  RegistryKey,
  type LoadPhase,
  type RegistryObject,
} from './index.js';

class SwordItem extends Item {
  damage = 7;
}

test("a key fixes the entry type, and a handle keeps the supplier's subtype", () => {
  const items = DeferredRegister.create(Registries.ITEM, 'my_mod');
  const sword = items.register('sword', () => new SwordItem());
  expectTypeOf(sword).toEqualTypeOf<RegistryObject<SwordItem>>();
  expectTypeOf(sword.get().damage).toBeNumber();
  // @ts-expect-error A block is no item.
  items.register('ore', () => new Block());
  // @ts-expect-error An entry is declared with a supplier.
  items.register('eager', new Item());
});

test('a key of your own types its registry and its holders', () => {
  const spells = new RegistryKey<{ mana: number }>('my_mod:spells');
  expectTypeOf(new ForgeRegistry(spells).getValue('a:b')).toEqualTypeOf<
    { mana: number } | undefined
  >();
  // @ts-expect-error The mana is missing.
  new ForgeRegistry(spells).register('fire', {});
  const holders = ObjectHolder.forFields('my_mod', { ORE: Registries.BLOCK });
  expectTypeOf(holders.ORE.value).toEqualTypeOf<Block | undefined>();
});

test('a listener is typed by its event class', () => {
  class HurtEvent extends Event {
    amount = 1;
  }
  class AttachEvent<Type> extends GenericEvent<Type> {}
  const bus = new EventBus();
  bus.addListener(HurtEvent, (event) => expectTypeOf(event.amount).toBeNumber());
  bus.addGenericListener(AttachEvent, Item, (event) =>
    expectTypeOf(event).toExtend<GenericEvent<Item>>(),
  );
  // @ts-expect-error Not every event has an amount.
  bus.addListener(Event, (event: HurtEvent) => event.amount);
  // @ts-expect-error There is no such priority.
  bus.addListener(HurtEvent, () => {}, { priority: 'URGENT' });
});

test("the loader's events and versions are typed", () => {
  const loader = new ModLoader([], { version: '1.16.5' });
  loader.on('phase', (phase) => expectTypeOf(phase).toEqualTypeOf<LoadPhase>());
  // @ts-expect-error This version is not modelled.
  expectTypeOf(new ModLoader([], { version: '1.7.10' })).toBeObject();
});
