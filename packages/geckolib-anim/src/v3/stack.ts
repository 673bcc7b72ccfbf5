import { hashJavaString } from '@modspec/core';
import type { Worn } from '../triggers/item.js';

/** The int tag that gives a stack an identity of its own. */
export const ID_TAG = 'GeckoLibID';

export interface ItemStack {
  /** The item's registry name. */
  item: string;
  /** The default is 1. */
  count?: number | undefined;
  /** Ints and strings. */
  tag?: Readonly<Record<string, number | string>> | undefined;
}

/** Without a `GeckoLibID`, stacks whose item, count and tag hash alike animate together. */
export function getIDFromStack({ item, count = 1, tag = {} }: ItemStack): number {
  const id = tag[ID_TAG];
  if (typeof id === 'number') return id | 0;
  const path = item.slice(item.indexOf(':') + 1);
  const tagHash = Object.entries(tag).reduce(
    (sum, [key, value]) => (sum + (hash(key) ^ hash(value))) | 0,
    0,
  );
  return (29791 + Math.imul(961, hash(path)) + Math.imul(31, tagHash) + count) | 0;
}

/** Worn armor ignores the id of a sync. The game hashes the same things, to another number. */
export function getWornId(
  { item, count = 1, tag = {} }: ItemStack,
  { slot, wearer }: Worn,
): number {
  return hash(JSON.stringify([slot, item, count, tag, wearer]));
}

/** Java's `hashCode`. */
function hash(value: number | string): number {
  return typeof value === 'number' ? value | 0 : hashJavaString(value);
}
