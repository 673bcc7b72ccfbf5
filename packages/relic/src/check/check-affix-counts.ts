import { countOf, listOf } from '@modspec/core';
import type { RelicRarity } from '../content/rarity.js';
import type { RelicType } from '../content/relic-type.js';
import { rulesOf } from '../database/versions.js';
import { sumOf } from '../odds/pick-chances.js';
import { AffixPools } from '../relics/affix-pools.js';
import { rollable, rollableRarities, type Rollable } from './rollable.js';
import { fileEntries, isAtModPath, seesMods, type FileEntry, type Subject } from './subject.js';

/** Finds types with fewer affixes than a rarity needs. */
export function checkAffixCounts(subject: Subject): void {
  const { database } = subject;
  const rarities = rollableRarities(database);
  const typeChances = new Map(rollable(database.types));
  const strictPools = new AffixPools(database.affixes.list(), rulesOf('1.1.12'));
  for (const type of fileEntries(database.types)) {
    const chance = typeChances.get(type.entry);
    if (chance !== undefined) checkAffixCount(type, chance, rarities, strictPools, subject);
  }
}

function checkAffixCount(
  { entry, file }: FileEntry<RelicType>,
  typeChance: number,
  rarities: Rollable<RelicRarity>,
  strictPools: AffixPools,
  { database, diagnostics }: Subject,
): void {
  const { affixPools, affixes, rules } = database;
  const count = affixPools.ordinaryOf(entry.id).length;
  const greedy = rarities.filter(([rarity]) => rarity.affixes > count);
  if (greedy.length === 0) return;
  // A mod's type may have affixes in a jar that we were not given.
  const seesAll = seesMods(affixes) || !isAtModPath(file);
  const isEvident = seesAll || count > 0;
  const strictCount = strictPools.ordinaryOf(entry.id).length;
  const lostShare = sumOf(
    greedy.filter(([{ affixes: needed }]) => needed > strictCount).map(([, chance]) => chance),
  );
  const lost = `that roll fails, and the drop is lost${seesAll ? describeShare(lostShare * typeChance) : ''}`;
  const fewer = `Such relics get fewer affixes.${lostShare > 0 ? ` Under the 1.1.12 rules ${lost}.` : ''}`;
  const needs = listOf(
    greedy.map(([{ base_data, affixes: needed }]) => `${base_data.id} needs ${needed}`),
  );
  const most = greedy.reduce((highest, [rarity]) => Math.max(highest, rarity.affixes), 0);
  const failsHere = rules.losesDropWhenAffixesRunOut;
  diagnostics.add('relic/too-few-affixes', file.placeOf('id'), {
    message: `The type "${entry.id}" has ${countOf(count, 'affix', 'affixes')}, but ${needs}. ${failsHere ? `So ${lost}.` : fewer}`,
    hint: `Add ${countOf(most - count, 'affix', 'affixes')} with this "relic_type", or lower "affixes" in the rarity.`,
    severity: seesAll && failsHere ? 'error' : isEvident ? 'warning' : 'info',
  });
}

function describeShare(chance: number): string {
  const share =
    chance < 0.01
      ? `1 in ${countOf(Math.round(1 / chance), 'drop')}`
      : `${(chance * 100).toFixed(1)}% of all drops`;
  return ` (${share})`;
}
