import { ModspecError, nbt, type NbtCompound, type NbtTag } from '@modspec/core';
import { enableMapSet, Immer } from 'immer';
import { toTag } from '../items/stack.js';
import type { KeyType } from '../keys/key-table.js';
import type { CapacitorKey, KeyOwner } from '../keys/keys.js';
import { findIgnoredEntries } from '../levels/ignored-entries.js';

/** Levels by type or key, and by type within a machine. `null` removes an entry. */
export type CapacitorEntries = { readonly level?: number } & {
  readonly [Name in KeyType | CapacitorKey]?: number | null;
} & {
  readonly [Owner in KeyOwner]?: { readonly [Type in KeyType]?: number | null } | null;
};

/** New tags by name. A nested object edits the compound of that name, and `null` removes. */
export interface TagChanges {
  readonly [name: string]: number | string | TagChanges | null | undefined;
}

// Freezing would reach into the parts of the caller's tag that the result shares.
const immer = new Immer({ autoFreeze: false });

/** An item tag that makes any item a capacitor. */
export function capacitorTag(entries: CapacitorEntries & { readonly level: number }): NbtCompound {
  return editCapacitorTag(nbt.compound(), entries);
}

/**
 * A copy of an item tag with entries of its `eiocap` set, as floats, or removed.
 * @throws ModspecError `ignored-entry` if the game would pass over something that this sets.
 */
export function editCapacitorTag(
  tag: NbtCompound | string,
  entries: CapacitorEntries,
): NbtCompound {
  const edited = changeTag(toTag(tag), { eiocap: entries });
  const ignored = findIgnoredEntries(edited).find(({ path: [name] }) =>
    name === undefined ? true : Object.hasOwn(entries, name),
  );
  if (ignored) throw new ModspecError('ignored-entry', ignored.message, { hint: ignored.hint });
  return edited;
}

/** A copy of a compound in which numbers are set as float tags and texts as string tags. */
export function changeTag(tag: NbtCompound, changes: TagChanges): NbtCompound {
  enableMapSet();
  const value = immer.produce(tag.value, (draft: Map<string, NbtTag>) => {
    for (const [name, change] of Object.entries(changes)) {
      if (change === null) draft.delete(name);
      else if (change !== undefined) draft.set(name, applyChange(tag.value.get(name), change));
    }
  });
  return { type: 'compound', value };
}

function applyChange(old: NbtTag | undefined, change: number | string | TagChanges): NbtTag {
  if (typeof change === 'number') return nbt.float(change);
  if (typeof change === 'string') return nbt.string(change);
  return changeTag(old?.type === 'compound' ? old : nbt.compound(), change);
}
