import { ModspecError } from '@modspec/core';
import { toObjectNode } from '../json/nodes.js';
import type { ExileRegistryContainer, Registration } from './container.js';
import { isSyncableId } from './registry-type.js';

type Registries = readonly ExileRegistryContainer<unknown>[];

/** The live entries of each registry, by its id, as a server keeps them for logins. */
export type Snapshot = ReadonlyMap<string, readonly Registration<unknown>[]>;

/** Gives nothing if any id anywhere is ill-formed. */
export function takeSnapshot(registries: Registries): Snapshot | undefined {
  const snapshot = new Map<string, Registration<unknown>[]>();
  for (const registry of registries) {
    const live = registry.liveRegistrations();
    if (!live.every(({ entry }) => isSyncableId(registry.type.idOf(entry)))) return undefined;
    snapshot.set(registry.type.id, live);
  }
  return snapshot;
}

/** Entries travel as JSON, so a null field arrives as its default. Nothing is ever removed. */
export function receiveSnapshot(registries: Registries, snapshot: Snapshot): void {
  for (const registry of registries) {
    const { form, type } = registry;
    if (!form || type.sync !== 'ON_LOGIN') continue;
    try {
      const received = (snapshot.get(type.id) ?? []).map(({ entry, origin }) => ({
        entry: form.read(toObjectNode(form.write(entry))),
        origin,
      }));
      for (const registration of received) registry.makeLive(registration);
    } catch (error) {
      // One entry that cannot be written keeps its whole registry from being sent.
      if (!(error instanceof ModspecError)) throw error;
    }
  }
}
