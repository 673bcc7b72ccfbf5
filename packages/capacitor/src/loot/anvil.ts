import {
  getNbt,
  JavaRandom,
  nbtAsFloat,
  toFloat,
  toInt,
  toLong,
  type NbtCompound,
} from '@modspec/core';
import { BASIC_CAPACITOR, findBuiltIn, FIRST_LOOT_META } from '../items/built-in.js';
import { isEmpty, toTag, type ItemStack } from '../items/stack.js';
import { getKey, isCapacitorKey } from '../keys/keys.js';
import { LOOT_ENTRIES, type LootEntry } from './loot-entries.js';
import { floatEntries, withLootValues, type LootCapacitor } from './loot-stack.js';

export type AnvilRefusal =
  'not-loot-capacitors' | 'different-meta' | 'too-few-on-right' | 'no-entries' | 'not-a-loot-entry';

export type AnvilResult =
  | { readonly combines: false; readonly reason: AnvilRefusal }
  | (LootCapacitor & {
      readonly combines: true;
      /** In experience levels. */
      readonly cost: number;
    });

const HIGHEST_VALUE = 5.75;
const SMALLEST_SPREAD = toFloat(0.1);
const LEVEL_STOPS_RISING = 4.5;

/** What an anvil makes of two loot capacitors. It looks random, but the inputs fix it. */
export function combineCapacitors(left: ItemStack, right: ItemStack): AnvilResult {
  const [leftTag, rightTag] = [toTag(left.nbt), toTag(right.nbt)];
  const sides = [floatEntries(leftTag), floatEntries(rightTag)];
  const reason = refuseStacks(left, right) ?? refuseEntries(sides);
  if (reason) return { combines: false, reason };

  const sum = sides.flat().reduce((total, [, value]) => toFloat(total + value), 0);
  const random = new JavaRandom(toLong(toFloat(sum * 1000)));
  const values = new Map<LootEntry, number>();
  for (const entry of LOOT_ENTRIES) {
    const found = sides.flatMap((side) => valueOn(side, entry) ?? []);
    if (found.length === 0) continue;
    values.set(
      entry,
      found.reduce((a, b) => mix(a, b, random)),
    );
  }

  let level = Math.max(levelOf(leftTag), levelOf(rightTag));
  if (level < LEVEL_STOPS_RISING && random.nextFloat() <= 0.5) level = toFloat(level + 1);
  const cost = Math.imul(toInt(toFloat(level * level)), left.count ?? 1);
  const stack = { ...left, item: BASIC_CAPACITOR, nbt: leftTag };
  return { combines: true, ...withLootValues(stack, level, values), cost };
}

function refuseStacks(left: ItemStack, right: ItemStack): AnvilRefusal | undefined {
  const metas = [left, right].map((stack) =>
    isEmpty(stack) ? 0 : (findBuiltIn(stack)?.meta ?? 0),
  );
  if (metas.some((meta) => meta < FIRST_LOOT_META)) return 'not-loot-capacitors';
  if (metas[0] !== metas[1]) return 'different-meta';
  return (left.count ?? 1) > (right.count ?? 1) ? 'too-few-on-right' : undefined;
}

function refuseEntries(sides: readonly (readonly [string, number])[][]): AnvilRefusal | undefined {
  if (sides.some((entries) => entries.length === 0)) return 'no-entries';
  const isLoot = (name: string): boolean => LOOT_ENTRIES.some((entry) => isNameOf(entry, name));
  return sides.flat().every(([name]) => isLoot(name)) ? undefined : 'not-a-loot-entry';
}

/** An earlier anvil can leave both names on one side. The game leaves open which counts; here the full one. */
function valueOn(
  side: readonly (readonly [string, number])[],
  entry: LootEntry,
): number | undefined {
  const found = side.filter(([name]) => isNameOf(entry, name));
  return (found.find(([name]) => name === entry.name) ?? found[0])?.[1];
}

function isNameOf({ name }: LootEntry, written: string): boolean {
  return written === name || (isCapacitorKey(name) && written === getKey(name).legacyName);
}

/** A bell curve around the better value that never falls below the worse one. */
function mix(first: number, second: number, random: JavaRandom): number {
  const [low, high] = [Math.min(first, second), Math.max(first, second)];
  const spread = Math.max(toFloat(high - low), SMALLEST_SPREAD);
  const top = Math.min(toFloat(high + spread), HIGHEST_VALUE);
  const luck = toFloat(random.nextGaussian());
  if (luck <= 0) return Math.max(low, toFloat(high + toFloat(luck * spread)));
  return Math.min(top, toFloat(high + toFloat(luck * toFloat(top - high))));
}

function levelOf(tag: NbtCompound): number {
  return nbtAsFloat(getNbt(tag, 'eiocap', 'compound')?.get('level')) ?? 0;
}
