import { expectTypeOf, test } from 'vitest';
import {
  AttachmentRegistry,
  Attachments,
  dataValue,
  DataWatcher,
  EntityIdRegistry,
  planEntityIds,
  SynchedEntityData,
} from './index.js';

test("a watcher's accessors keep their type", () => {
  const watcher = new DataWatcher({ version: '1.8' });
  const mana = watcher.addObject(20, dataValue('int', 0));
  expectTypeOf(watcher.get(mana)).toEqualTypeOf<number>();
  expectTypeOf(watcher.get(watcher.addObjectByDataType(21, 'string'))).toEqualTypeOf<
    string | null
  >();
  // @ts-expect-error An int is no string.
  watcher.set(mana, 'full');
  // @ts-expect-error A watcher cannot send booleans.
  watcher.addObject(22, dataValue('boolean', true));
});

test('so do those of synched data', () => {
  const ids = new EntityIdRegistry({ version: '1.21.1' });
  const seed = ids.defineId('Entity', 'long');
  // @ts-expect-error A long is a bigint.
  const data = new SynchedEntityData(ids, 'Entity', (builder) => builder.define(seed, 1));
  expectTypeOf(data.get(seed)).toEqualTypeOf<bigint>();
});

test('so do attachments', () => {
  const registry = new AttachmentRegistry();
  const mana = registry.register('magic:mana', { create: () => 0 });
  expectTypeOf(new Attachments(registry).get(mana)).toEqualTypeOf<number>();
  // @ts-expect-error Copying needs a serializer.
  registry.register('magic:level', { create: () => 0, copyOnDeath: true });
});

test("the planner's fields depend on the version", () => {
  const mods = [{ id: 'magic', fields: [{ name: 'mana', class: 'Entity', type: 'int' }] }];
  expectTypeOf(planEntityIds({ version: '1.21.1', mods }).value.freeIds('Entity')).toEqualTypeOf<
    number[]
  >();
  // @ts-expect-error A watcher's fields choose their ids.
  planEntityIds({ version: '1.8', mods });
});
