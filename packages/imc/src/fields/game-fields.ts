import { didYouMean } from '@modspec/core';
import type { LimitOptions } from '@modspec/core';
import { ANY_DAMAGE } from '../items/data-types.js';
import type { ItemDamagePair, ItemPattern, ItemStack } from '../items/data-types.js';
import type { SpawnEntry, WeightedItem } from '../items/data-types.js';
import { fullId } from '../items/ids.js';
import { createRegistry, kindOfMob } from '../items/registry.js';
import { parseMessageNbt } from '../nbt/parse-message-nbt.js';
import { badValue, compound, optional, readField, type FieldType } from './field-type.js';
import { int, ints, itemTag, range } from './plain-fields.js';

const MAX_DAMAGE = 32767;
const MAX_COUNT = 64;

const item: FieldType<string> = {
  expected: "an item's id",
  read(tag, path, { items }) {
    if (tag.type !== 'string') return undefined;
    const id = fullId(tag.value);
    if (!items || items.has(id)) return id;
    return badValue(path, `names the unknown item ${id}`, didYouMean(id, items));
  },
};

export const mob: FieldType<string> = {
  expected: "a mob's name",
  read(tag, path, registry) {
    if (tag.type !== 'string') return undefined;
    const name = tag.value;
    const kind = kindOfMob(registry, name);
    if (kind === 'other') return badValue(path, `names ${name}, which is no mob`);
    if (kind) return name;
    const hint = didYouMean(name, registry.mobs?.keys() ?? []);
    return badValue(path, `names the unknown mob ${name}`, hint);
  },
};

const anyInt = int();

const damageOrAny: FieldType<number> = {
  expected: anyInt.expected,
  read(...field) {
    const damage = anyInt.read(...field);
    return damage === undefined ? undefined : Math.max(damage, ANY_DAMAGE);
  },
};

const patternId: FieldType<string> = {
  expected: "an item's id, or mod:*",
  read: (tag) => (tag.type === 'string' ? fullId(tag.value) : undefined),
};

export const itemStack = compound<ItemStack>({
  id: item,
  damage: optional(int(0, MAX_DAMAGE), 0),
  count: optional(int(1, MAX_COUNT), 1),
  tag: itemTag,
});

export const itemDamagePair = compound<ItemDamagePair>({
  id: item,
  damage: optional(damageOrAny, ANY_DAMAGE),
});

export const weightedItem = compound<WeightedItem>({
  id: item,
  damage: optional(range(0, MAX_DAMAGE), Object.freeze([0, 0] as const)),
  count: optional(range(1, MAX_COUNT), Object.freeze([1, 1] as const)),
  weight: int(1),
});

export const itemPattern = compound<ItemPattern>({
  id: patternId,
  damage: optional(ints(0, MAX_DAMAGE), Object.freeze([])),
  tag: itemTag,
});

export const spawnEntry = compound<SpawnEntry>({
  id: mob,
  limit: int(1, 127),
  weight: int(1, 127),
});

/**
 * Reads the text of an item pattern, such as `{"id":"dye","damage":[1,4]}`.
 * @throws ModspecError `bad-type`, `bad-value`, or what `parseMessageNbt` throws.
 */
export function parsePattern(text: string, options?: LimitOptions): ItemPattern {
  return readField(itemPattern, parseMessageNbt(text, options), '', createRegistry({}));
}
