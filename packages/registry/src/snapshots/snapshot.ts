import { compareStrings } from '@modspec/core';
import type { EntryTable } from '../registries/entry-table.js';
import type { ForgeRegistry } from '../registries/forge-registry.js';

/** What a world saves of a registry, or a server sends. It is plain JSON. */
export interface RegistrySnapshot {
  readonly ids: Readonly<Record<string, number>>;
  readonly aliases?: Readonly<Record<string, string>>;
  /** Ids that must stay empty. */
  readonly blocked?: readonly number[];
  /** For each overridden name, the owner of the visible value. */
  readonly overrides?: Readonly<Record<string, string>>;
}

/** Snapshots by the full name of their registry. */
export type GameSnapshot = Readonly<Record<string, RegistrySnapshot>>;

export type SnapshotSource = 'world' | 'server';

export function takeSnapshot(registry: ForgeRegistry): Required<RegistrySnapshot> {
  const { table } = registry;
  return {
    ids: sortedRecord(table.entries().map(({ name, id }) => [name.toString(), id])),
    aliases: sortedRecord(table.aliases),
    // Forge forgets the ids that it blocked, so the next start may give them to other entries.
    blocked: [],
    overrides: sortedRecord(overrideOwners(table)),
  };
}

export function overrideOwners<Value>(table: EntryTable<Value>): Map<string, string> {
  const owners = new Map<string, string>();
  for (const name of table.overridden.keys()) {
    const visible = table.byName.get(name);
    if (visible) owners.set(name, visible.owner);
  }
  return owners;
}

function sortedRecord<Item>(pairs: Iterable<readonly [string, Item]>): Record<string, Item> {
  return Object.fromEntries([...pairs].sort(([left], [right]) => compareStrings(left, right)));
}
