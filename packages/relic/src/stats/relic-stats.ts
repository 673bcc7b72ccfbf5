import { ModspecError, toFloat } from '@modspec/core';
import type { RelicMod } from '../content/affix.js';
import type { RelicDatabase } from '../database/relic-database.js';
import type { EntryId } from '../registry/registry-type.js';
import type { Relic, RolledAffix } from '../relics/relic.js';

/** One rolled mod. */
export interface ExactRelicStat {
  readonly stat: EntryId;
  readonly value: number;
}

/** Rolled mods in order, with the database that gives their stats a base and limits. */
export interface ExactRelicStats {
  readonly database: RelicDatabase;
  readonly values: readonly ExactRelicStat[];
}

export function statsFailed(reason: string): ModspecError {
  return new ModspecError('stats-failed', reason);
}

/** A mod's value at a percent, which may lie outside 0 to 100. */
export function modValue(mod: Pick<RelicMod, 'min' | 'max'>, percent: number): number {
  const min = toFloat(mod.min);
  const span = toFloat(toFloat(mod.max) - min);
  return toFloat(min + toFloat(toFloat(span * toFloat(percent)) / 100));
}

/**
 * The mods of one relic or several, each relic's implicit first. Items save only percents, so
 * the values are those of the affixes as they are now.
 * @throws ModspecError `stats-failed`
 */
export function relicStats(
  database: RelicDatabase,
  relics: Relic | readonly Relic[],
): ExactRelicStats {
  const values = [relics]
    .flat()
    .flatMap(({ implicit, affixes }) =>
      implicit && database.rules.hasImplicits ? [implicit, ...affixes] : affixes,
    )
    .flatMap((rolled) => affixStats(database, rolled));
  return { database, values };
}

function affixStats(database: RelicDatabase, { id, p }: RolledAffix): ExactRelicStat[] {
  const affix = database.affixes.get(id);
  if (!affix) throw statsFailed(`The affix "${id}" is unknown, and its fallback disabled.`);
  if (!affix.mods) throw statsFailed(`The affix "${affix.id}" has no "mods".`);
  return affix.mods.map((mod) => {
    if (!mod) throw statsFailed(`The affix "${affix.id}" has null among its "mods".`);
    return { stat: mod.stat, value: modValue(mod, p) };
  });
}
