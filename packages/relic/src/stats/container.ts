import { toFloat } from '@modspec/core';
import type { RelicStat } from '../content/stat.js';
import type { RelicDatabase } from '../database/relic-database.js';
import { ExileKey } from '../registry/keys.js';
import { compareIds, type EntryId } from '../registry/registry-type.js';
import { statsFailed, type ExactRelicStats } from './relic-stats.js';

/** The totals of rolled mods. */
export class RelicStatsContainer {
  /** By the id as the mod wrote it, ascending. A misspelt stat is here, but `get` never finds it. */
  readonly totals: ReadonlyMap<EntryId, number>;
  readonly #database: RelicDatabase;

  private constructor(database: RelicDatabase, totals: ReadonlyMap<EntryId, number>) {
    this.#database = database;
    this.totals = totals;
  }

  /**
   * Caps a total after each addition, so the order of negative values matters.
   * @throws ModspecError `stats-failed`
   */
  static calculate({ database, values }: ExactRelicStats): RelicStatsContainer {
    const totals = new Map<EntryId, number>();
    for (const { stat, value } of values) {
      const { base, min, max } = lookUp(database, stat);
      const sum = toFloat((totals.get(stat) ?? base) + toFloat(value));
      totals.set(stat, sum < min ? min : Math.min(sum, max));
    }
    const sorted = [...totals].sort(([left], [right]) => compareIds(left, right));
    return new RelicStatsContainer(database, new Map(sorted));
  }

  /**
   * A stat's total or, if no mod gave it, its `base`, which is not capped.
   * @throws ModspecError `stats-failed`
   */
  get(stat: EntryId | RelicStat | ExileKey<RelicStat>): number {
    if (stat instanceof ExileKey) return this.get(stat.get());
    const { id, base } = stat && typeof stat === 'object' ? stat : lookUp(this.#database, stat);
    return this.totals.get(id) ?? base;
  }
}

function lookUp(database: RelicDatabase, id: EntryId): RelicStat {
  const stat = database.stats.get(id);
  if (!stat) throw statsFailed(`The stat "${id}" is unknown, and its fallback disabled.`);
  return stat;
}
