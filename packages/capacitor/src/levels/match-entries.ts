import { nbtAsFloat, type NbtTag } from '@modspec/core';
import { CAPACITOR_KEYS } from '../keys/keys.js';
import { DIRECT_ENTRIES, ENTRY_KINDS, entriesOfOwner } from './entry-names.js';
import type { CapacitorRules, EntryKind, Reach } from './entry-names.js';

/** The entries of an item's `eiocap` compound. */
export type Eiocap = ReadonlyMap<string, NbtTag>;

/** What gave a key its level. `item` is a built-in item, `code` a programmatic capacitor. */
export type LevelOrigin = EntryKind | 'item' | 'code';

export interface Match {
  readonly level: number;
  readonly matched: LevelOrigin;
  readonly entry: string | undefined;
}

export const LEVEL_LIMIT = 10;

/** The `level` that makes an item a capacitor: a float tag, and no other type, from 0 to under 10. */
export function validLevel(eiocap: Eiocap | undefined): number | undefined {
  const tag = eiocap?.get('level');
  // Written as the game tests it, so that NaN passes.
  return tag?.type === 'float' && !(tag.value < 0 || tag.value >= LEVEL_LIMIT)
    ? tag.value
    : undefined;
}

/**
 * The strongest entry for each key that has one, by position in `CAPACITOR_KEYS`. Going from the
 * few entries to their keys is much faster than the game's four look-ups per key.
 */
export function matchEntries(eiocap: Eiocap, rules: CapacitorRules): (Match | undefined)[] {
  // oxlint-disable-next-line unicorn/no-new-array -- Array.from would double the cost of a read.
  const matches = new Array<(Match & { rank: number }) | undefined>(CAPACITOR_KEYS.length);

  function offer(entry: string, tag: NbtTag, reach: Reach | undefined): void {
    const level = nbtAsFloat(tag);
    if (!reach || level === undefined) return;
    const match = { level, matched: reach.kind, entry, rank: ENTRY_KINDS.indexOf(reach.kind) };
    for (const index of reach.keyIndexes) {
      if (match.rank < (matches[index]?.rank ?? Infinity)) matches[index] = match;
    }
  }

  for (const [name, tag] of eiocap) {
    if (tag.type === 'compound') {
      const types = entriesOfOwner(name, rules);
      for (const [type, inner] of tag.value) offer(`${name}.${type}`, inner, types?.get(type));
    } else {
      offer(name, tag, DIRECT_ENTRIES.get(name));
    }
  }
  return matches;
}
