import { expectTypeOf, test } from 'vitest';
import {
  capacitorTag,
  combineCapacitors,
  createCapacitor,
  type CapacitorKey,
  type KeyOwner,
} from './index.js';

test('keys and machines are unions of their names', () => {
  expectTypeOf<'enderio:block_vat/use'>().toExtend<CapacitorKey>();
  expectTypeOf<'enderio:block_vat/speed'>().not.toExtend<CapacitorKey>();
  expectTypeOf<'block_vat'>().toExtend<KeyOwner>();
  // @ts-expect-error A key needs its namespace.
  createCapacitor(1).resolve('block_vat/use');
});

test("a tag needs a level, and cannot hold the wiki's owner form", () => {
  expectTypeOf(
    capacitorTag({ level: 1, block_vat: { energy_use: 2 } }).type,
  ).toEqualTypeOf<'compound'>();
  // @ts-expect-error The level is missing.
  capacitorTag({ energy_use: 2 });
  // @ts-expect-error The game would never match this.
  capacitorTag({ level: 1, 'enderio:block_vat': { energy_use: 2 } });
});

test('an anvil has a cost only if it combines', () => {
  const result = combineCapacitors({}, {});
  expectTypeOf(result).not.toHaveProperty('cost');
  if (result.combines) expectTypeOf(result.cost).toBeNumber();
});
