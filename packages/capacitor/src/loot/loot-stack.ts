import { compareStrings, getNbt, type NbtCompound } from '@modspec/core';
import type { ItemStack } from '../items/stack.js';
import { changeTag } from '../tags/edit-tag.js';
import type { LootEntry } from './loot-entries.js';
import { lootName } from './loot-name.js';

/** A capacitor from a loot chest or an anvil. */
export interface LootCapacitor {
  readonly stack: ItemStack & { readonly item: string; readonly nbt: NbtCompound };
  readonly level: number;
  /** The float entries beside `level`, sorted by name. */
  readonly entries: ReadonlyMap<string, number>;
  /** The tag's `enderio:capname`. */
  readonly name: string;
}

/** Writes a level and values over a stack's tag, and names the result. */
export function withLootValues(
  stack: LootCapacitor['stack'],
  level: number,
  values: ReadonlyMap<LootEntry, number>,
): LootCapacitor {
  const name = lootName(level, values);
  const byName = Object.fromEntries([...values].map(([entry, value]) => [entry.name, value]));
  const nbt = changeTag(stack.nbt, { eiocap: { level, ...byName }, 'enderio:capname': name });
  const entries = floatEntries(nbt).sort(([left], [right]) => compareStrings(left, right));
  return { stack: { ...stack, nbt }, level, entries: new Map(entries), name };
}

export function floatEntries(tag: NbtCompound): [name: string, value: number][] {
  return [...(getNbt(tag, 'eiocap', 'compound') ?? [])].flatMap(([name, entry]) =>
    name !== 'level' && entry.type === 'float' ? [[name, entry.value]] : [],
  );
}
