import type { RelicAffix } from '../content/affix.js';
import type { RelicRarity } from '../content/rarity.js';
import { effectiveRange } from '../random/draws.js';
import { compareIds, type EntryId } from '../registry/registry-type.js';
import { modValue } from '../stats/relic-stats.js';

/** The values of a stat on the relics of one rarity, as tooltip lines show them: not capped. */
export interface StatOdds {
  readonly stat: EntryId;
  readonly rarity: EntryId;
  /** Of one line that gives the stat. */
  readonly min: number;
  readonly max: number;
  readonly mean: number;
  /** The mean sum of such lines over all relics of the rarity, with the stat or without. */
  readonly meanPerRelic: number;
}

/** `affixes` holds each affix's chance to be on a relic of this rarity. */
export function statOddsOf(
  rarity: RelicRarity,
  affixes: Iterable<readonly [RelicAffix, number]>,
): StatOdds[] {
  const [lowest, highest] = effectiveRange(rarity.min_affix_percent, rarity.max_affix_percent);
  const meanShare = (lowest + highest) / 2 / 100;
  const tallies = new Map<EntryId, { min: number; max: number; lines: number; sum: number }>();
  for (const [{ mods }, chance] of affixes) {
    for (const mod of mods ?? []) {
      if (!mod || chance === 0) continue;
      const ends = [modValue(mod, lowest), modValue(mod, highest)];
      const tally = tallies.get(mod.stat) ?? { min: Infinity, max: -Infinity, lines: 0, sum: 0 };
      tallies.set(mod.stat, {
        min: Math.min(tally.min, ...ends),
        max: Math.max(tally.max, ...ends),
        lines: tally.lines + chance,
        sum: tally.sum + chance * (mod.min + (mod.max - mod.min) * meanShare),
      });
    }
  }
  return [...tallies]
    .sort(([left], [right]) => compareIds(left, right))
    .map(([stat, { min, max, lines, sum }]) => ({
      stat,
      rarity: rarity.base_data.id,
      min,
      max,
      mean: sum / lines,
      meanPerRelic: sum,
    }));
}
