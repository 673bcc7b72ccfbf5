import { CAPACITOR_KEYS } from '../keys/keys.js';

/** `game` is what Ender IO does; `wiki` also accepts `"enderio:block_x"` as an owner. */
export type CapacitorRules = 'game' | 'wiki';

/** The ways in which an entry of `eiocap` can give a key its level, strongest first. */
export const ENTRY_KINDS = ['name', 'legacy-name', 'owner-type', 'type', 'level'] as const;

export type EntryKind = (typeof ENTRY_KINDS)[number];

/** The keys that one entry speaks for, as positions in `CAPACITOR_KEYS`. */
export interface Reach {
  readonly kind: EntryKind;
  readonly keyIndexes: number[];
}

export const WIKI_OWNER_PREFIX = 'enderio:';

const direct = new Map<string, Reach>();
const owners = new Map<string, Map<string, Reach>>();

function extend(names: Map<string, Reach>, name: string, kind: EntryKind, keyIndex: number): void {
  const reach = names.get(name) ?? { kind, keyIndexes: [] };
  reach.keyIndexes.push(keyIndex);
  names.set(name, reach);
}

for (const [index, key] of CAPACITOR_KEYS.entries()) {
  extend(direct, key.name, 'name', index);
  extend(direct, key.legacyName, 'legacy-name', index);
  extend(direct, key.type, 'type', index);
  const types = owners.get(key.owner) ?? new Map<string, Reach>();
  extend(types, key.type, 'owner-type', index);
  owners.set(key.owner, types);
}

/** Every name that the game looks for directly in `eiocap`, apart from `level` and owners. */
export const DIRECT_ENTRIES: ReadonlyMap<string, Reach> = direct;

/** The types that the game looks for inside a compound of this name, if it is an owner. */
export function entriesOfOwner(
  name: string,
  rules: CapacitorRules,
): ReadonlyMap<string, Reach> | undefined {
  // Ender IO looks owners up without their namespace, though its wiki shows one.
  const dropsPrefix = rules === 'wiki' && name.startsWith(WIKI_OWNER_PREFIX);
  return owners.get(dropsPrefix ? name.slice(WIKI_OWNER_PREFIX.length) : name);
}
