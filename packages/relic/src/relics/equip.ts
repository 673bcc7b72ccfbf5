import { ModspecError } from '@modspec/core';
import { Immer } from 'immer';
import type { RelicType } from '../content/relic-type.js';
import type { RelicDatabase } from '../database/relic-database.js';
import type { EntryId } from '../registry/registry-type.js';
import { RelicStatsContainer } from '../stats/container.js';
import { relicStats, statsFailed } from '../stats/relic-stats.js';
import type { Relic } from './relic.js';
import { asRead, parseRelic } from './saved-text.js';

/** A slot of the map device: empty, a relic, or a relic's saved text. */
export type RelicSlot = Relic | string | null;

export interface Equipped {
  /** The slots afterwards. A relic that counted has one use less, or is gone. */
  readonly slots: readonly (Relic | null)[];
  /** For each slot, whether its relic counted. */
  readonly applied: readonly boolean[];
  readonly stats: RelicStatsContainer;
}

/**
 * Starts a map with the relics in a device. The given slots are left as they are.
 * @throws ModspecError `stats-failed`
 */
export function equipRelics(database: RelicDatabase, slots: readonly RelicSlot[]): Equipped {
  const relics = slots.map((slot, index) => {
    const relic = readSlot(database, slot);
    if (relic instanceof ModspecError) throw statsFailed(`Slot ${index}: ${relic.reason}`);
    return relic;
  });
  const counts = new Map<EntryId, number>();
  const applied = relics.map((relic, index) => {
    if (!relic || index >= database.rules.deviceSlots) return false;
    const type = database.types.get(relic.type);
    if (!type) throw statsFailed(`The type "${relic.type}" is unknown, and its fallback disabled.`);
    const count = (counts.get(relic.type) ?? 0) + 1;
    counts.set(relic.type, count);
    return count <= type.max_equipped;
  });

  const counted = relics.filter((_, index) => applied[index]).filter((relic) => relic !== null);
  const stats = RelicStatsContainer.calculate(relicStats(database, counted));
  // The result shares parts with the caller's relics, which are not ours to freeze.
  const after = new Immer({ autoFreeze: false }).produce(relics, (draft) => {
    draft.forEach((relic, index) => {
      if (!relic || !applied[index]) return;
      relic.uses = (relic.uses - 1) | 0;
      if (relic.uses <= 0) draft[index] = null;
    });
  });
  return { slots: after, applied, stats };
}

export interface Placement {
  readonly slots: readonly RelicSlot[];
  /** The slot to put it in, counted from 0. What is there now does not count. */
  readonly slot: number;
  readonly relic: Relic | string;
}

/** Whether the map device takes a relic. That of 1.1.12 takes any. */
export function canPlaceRelic(database: RelicDatabase, { slots, slot, relic }: Placement): boolean {
  if (!database.rules.limitsPlacing) return true;
  // Unlike in equipping, types are looked up first, so all unknown ones are the same.
  function typeOf(each: RelicSlot): RelicType | undefined {
    const read = readSlot(database, each);
    return !read || read instanceof ModspecError ? undefined : database.types.get(read.type);
  }
  const type = typeOf(relic);
  if (!type) return false;
  const rivals = slots.filter((other, index) => index !== slot && typeOf(other) === type);
  return rivals.length < type.max_equipped;
}

function readSlot({ version, rules }: RelicDatabase, slot: RelicSlot): Relic | null | ModspecError {
  if (typeof slot !== 'string') return slot && asRead(slot, rules);
  try {
    return parseRelic(slot, { version });
  } catch (error) {
    if (error instanceof ModspecError && error.code === 'bad-relic') return error;
    throw error;
  }
}
