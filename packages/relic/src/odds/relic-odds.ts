import type { RelicAffix } from '../content/affix.js';
import type { RelicType } from '../content/relic-type.js';
import type { RelicDatabase } from '../database/relic-database.js';
import type { EntryId } from '../registry/registry-type.js';
import {
  affixCountOf,
  findOutcomes,
  startChances,
  type OddsOptions,
  type Outcome,
} from './outcomes.js';
import { sumOf } from './pick-chances.js';
import { statOddsOf, type StatOdds } from './stat-odds.js';

/** Whether chances were computed or, for a pool that is too large, estimated. */
export interface Precision {
  readonly isExact: boolean;
  /** How far off a chance may be: 0 if exact, and four standard errors if it was sampled. */
  readonly error: number;
}

export interface EntryChance {
  readonly id: EntryId;
  /** From 0 to 1: that one roll gives a relic with this. A failed roll gives none. */
  readonly chance: number;
}

export interface RelicOdds extends Precision {
  /** The chance that a roll fails, and the drop is lost. */
  readonly failed: number;
  /** By tier. With `failed` they sum to 1, as the types do. */
  readonly rarities: readonly EntryChance[];
  /** By id, like the affixes. The fallback `empty` is left out unless it can roll. */
  readonly types: readonly EntryChance[];
  readonly affixes: readonly (EntryChance & { readonly implicit: boolean })[];
  /** By rarity, then by stat. */
  readonly stats: readonly StatOdds[];
}

/** Chances below this are what rounding leaves of a difference that is 0. */
const ROUNDING_NOISE = 1e-13;

/** The odds of one roll, optionally with its rarity or type forced. */
export function relicOdds(database: RelicDatabase, options: OddsOptions = {}): RelicOdds {
  const outcomes = findOutcomes(database, new Set(), options);
  const typeChances = new Map<RelicType, number>();
  const affixChances = new Map<RelicAffix, number>();
  // For each number of affixes, the chances among the rolls whose rarity asks for it.
  const succeedsByCount = new Map<number, number>();
  const affixesByCount = new Map<number, Map<RelicAffix, number>>();

  for (const { type, typeChance, count, countChance, succeeds, affixes } of outcomes) {
    addTo(typeChances, type, countChance * typeChance * succeeds);
    addTo(succeedsByCount, count, typeChance * succeeds);
    const ofCount = affixesByCount.get(count) ?? new Map<RelicAffix, number>();
    affixesByCount.set(count, ofCount);
    for (const [affix, chance] of affixes) {
      addTo(affixChances, affix, countChance * typeChance * chance);
      addTo(ofCount, affix, typeChance * chance);
    }
  }

  const rarities = startChances(database.rarities, options.rarity)
    .sort(([left], [right]) => left.base_data.tier - right.base_data.tier)
    .map(([rarity, picked]) => {
      const succeeds = succeedsByCount.get(affixCountOf(rarity)) ?? 0;
      const affixes = picked * succeeds > 0 ? affixesByCount.get(affixCountOf(rarity)) : undefined;
      const onRelic = [...(affixes ?? [])].map(
        ([affix, chance]) => [affix, chance / succeeds] as const,
      );
      return {
        id: rarity.base_data.id,
        chance: picked * succeeds,
        stats: statOddsOf(rarity, onRelic),
      };
    });
  const failed = 1 - sumOf(typeChances.values());
  const isWorthListing = ({ id, chance }: EntryChance): boolean => id !== 'empty' || chance > 0;
  return {
    ...precisionOf(outcomes),
    failed: failed < ROUNDING_NOISE ? 0 : failed,
    rarities: rarities.map(({ id, chance }) => ({ id, chance })),
    types: startChances(database.types, options.type)
      .map(([type]) => ({ id: type.id, chance: typeChances.get(type) ?? 0 }))
      .filter(isWorthListing),
    affixes: database.affixes
      .list()
      .map((affix) => ({
        id: affix.id,
        chance: affixChances.get(affix) ?? 0,
        implicit: affix.implicit && database.rules.hasImplicits,
      }))
      .filter(isWorthListing),
    stats: rarities.flatMap(({ stats }) => stats),
  };
}

/** The chance that one roll gives a relic with all of these affixes, implicit or not. */
export function affixSetOdds(
  database: RelicDatabase,
  affixes: readonly string[],
  options: OddsOptions = {},
): Precision & { readonly chance: number } {
  const outcomes = findOutcomes(database, new Set(affixes), options);
  return { chance: averageOf(outcomes, 'allWanted'), ...precisionOf(outcomes) };
}

function precisionOf(outcomes: readonly Outcome[]): Precision {
  const error = averageOf(outcomes, 'error');
  return { isExact: error === 0, error };
}

function averageOf(outcomes: readonly Outcome[], figure: 'allWanted' | 'error'): number {
  return sumOf(outcomes.map((each) => each.countChance * each.typeChance * each[figure]));
}

function addTo<Key>(sums: Map<Key, number>, key: Key, amount: number): void {
  sums.set(key, (sums.get(key) ?? 0) + amount);
}
