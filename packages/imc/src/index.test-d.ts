import { expectTypeOf, test } from 'vitest';
import { runMessages, printMessage, type ImcMessage, type ItemStack } from './index.js';

test("a message's key decides its fields", () => {
  expectTypeOf(printMessage({ key: 'HEE:Orb:MobAdd', id: 'Pig' })).toBeString();
  // @ts-expect-error There is no such key.
  printMessage({ key: 'HEE:Orb:AddMob', id: 'Pig' });
  // @ts-expect-error The limit is required.
  printMessage({ key: 'HEE:World:LootRemove', list: 'HomelandCache', search: { id: 'dye' } });
  // @ts-expect-error There is no such list.
  printMessage({ key: 'HEE:World:LootAdd', list: 'Cache', item: { id: 'dye', weight: 1 } });
  // @ts-expect-error Loot needs a weight.
  printMessage({ key: 'HEE:World:LootAdd', list: 'HomelandCache', item: { id: 'dye' } });
});

test('a message that was read has its defaults', () => {
  expectTypeOf<ImcMessage<'HEE:DragonEssence:AddRecipe'>['input']>().toEqualTypeOf<ItemStack>();
});

test("a result's status decides its fields", () => {
  const [result] = runMessages([]).results;
  if (result?.status === 'FAIL') {
    expectTypeOf(result.code).toEqualTypeOf<'duplicate' | 'boss' | 'absent'>();
  }
  if (result?.status === 'LOST') expectTypeOf(result).not.toHaveProperty('ran');
});

test('tables are read-only', () => {
  expectTypeOf(runMessages([]).tables.orbMobs).toEqualTypeOf<readonly string[]>();
});
