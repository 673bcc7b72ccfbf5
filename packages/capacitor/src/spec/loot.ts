import { combineCapacitors, rollLootCapacitor, type LootCapacitor } from '@modspec/capacitor';
import { JavaRandom } from '@modspec/core';
import { defineKind, field } from '@modspec/spec';
import * as z from 'zod';
import { readStack, stack, versions } from './fields.js';

const DEFAULT_STACK = { item: 'enderio:item_basic_capacitor', meta: 3 };

export const loot = defineKind({
  versions,
  given: z.strictObject({ seed: field.long }),
  run({ given }) {
    const rolled = rollLootCapacitor(new JavaRandom(given.seed));
    return { ...describeLoot(rolled), note: rolled.note, title: rolled.title };
  },
});

export const anvil = defineKind({
  versions,
  given: z.strictObject({ left: stack, right: stack }),
  run({ given, limits }) {
    const result = combineCapacitors(
      readStack({ ...DEFAULT_STACK, ...given.left }, { limits }),
      readStack({ ...DEFAULT_STACK, ...given.right }, { limits }),
    );
    if (!result.combines) return { combines: false };
    return { combines: true, ...describeLoot(result), cost: result.cost };
  },
});

function describeLoot({ level, entries, name }: LootCapacitor): object {
  return { level, entries: [...entries], name };
}
