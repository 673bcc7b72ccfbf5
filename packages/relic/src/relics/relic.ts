import type { EntryId } from '../registry/registry-type.js';

export interface RolledAffix {
  readonly id: EntryId;
  /** The percent of the way from each mod's `min` to its `max`. */
  readonly p: number;
}

/** A relic item's data, under the names that the game saves. */
export interface Relic {
  readonly affixes: readonly RolledAffix[];
  /** Always null under 1.1.12. */
  readonly implicit: RolledAffix | null;
  /** The rarity's id. */
  readonly rar: EntryId;
  readonly type: EntryId;
  readonly uses: number;
}

/** A relic with the game's defaults for the fields left out. */
export function createRelic(fields: Partial<Relic> = {}): Relic {
  const {
    affixes = [],
    implicit = null,
    rar = 'common',
    type = 'dungeon_realm',
    uses = 1,
  } = fields;
  return { affixes, implicit, rar, type, uses };
}
