import { getLimit, type LimitOptions } from '@modspec/core';
import type { RelicAffix } from '../content/affix.js';
import type { RelicRarity } from '../content/rarity.js';
import type { RelicType } from '../content/relic-type.js';
import type { RelicDatabase } from '../database/relic-database.js';
import type { ExileRegistryContainer } from '../registry/container.js';
import type { EntryId } from '../registry/registry-type.js';
import type { ForcedRoll } from '../relics/roll.js';
import type { Draw, DrawOdds } from './draw.js';
import { ExactDraw } from './exact-draw.js';
import { integrateDraw } from './integrated-draw.js';
import { pickChances } from './pick-chances.js';
import { sampleDraw } from './sampled-draw.js';

/** `limits.maxSteps` bounds the exact work. Pools beyond it are estimated. */
export interface OddsOptions extends ForcedRoll, LimitOptions {}

/** How the rolls of one type end, for the rarities that ask for one number of affixes. */
export interface Outcome {
  readonly type: RelicType;
  readonly typeChance: number;
  /** The chance of a roll to get that far, by the number that its rarity asks for. */
  readonly countChance: number;
  readonly count: number;
  /** The remaining chances are among those rolls. */
  readonly succeeds: number;
  readonly affixes: readonly (readonly [affix: RelicAffix, chance: number])[];
  readonly allWanted: number;
  readonly error: number;
}

/** A draw this cheap is computed even when larger ones have used up the limit. */
const ALWAYS_AFFORDABLE = 10_000;
/** A step of estimating is far cheaper than an exact one. */
const ESTIMATING_STEPS_PER_STEP = 40;

/** Each entry that a roll can start with, and its chance. */
export function startChances<Entry>(
  registry: ExileRegistryContainer<Entry>,
  forced: string | undefined,
): (readonly [Entry, number])[] {
  if (forced !== undefined) {
    const entry = registry.get(forced);
    return entry === undefined ? [] : [[entry, 1]];
  }
  const chances = pickChances(registry.pool.weights);
  return registry.list().map((entry, index) => [entry, chances[index] ?? 0]);
}

export function affixCountOf(rarity: RelicRarity): number {
  return Math.max(0, rarity.affixes);
}

/** Every way a roll can go after its rarity and type are picked. */
export function findOutcomes(
  database: RelicDatabase,
  wanted: ReadonlySet<EntryId>,
  options: OddsOptions,
): Outcome[] {
  const counts = new Map<number, number>();
  for (const [rarity, chance] of startChances(database.rarities, options.rarity)) {
    const count = affixCountOf(rarity);
    if (chance > 0) counts.set(count, (counts.get(count) ?? 0) + chance);
  }
  const types = startChances(database.types, options.type).filter(([, chance]) => chance > 0);
  const solve = createSolver(getLimit('maxSteps', options), types.length * counts.size);
  return types.flatMap(([type, typeChance]) =>
    [...counts].map(([count, countChance]) => ({
      type,
      typeChance,
      count,
      countChance,
      ...rollAffixes(database, type, count, wanted, solve),
    })),
  );
}

/** Computes draws exactly while the steps last, and estimates those that do not fit. */
function createSolver(maxSteps: number, drawCount: number): (draw: Draw) => DrawOdds {
  const stepsEach = (maxSteps * ESTIMATING_STEPS_PER_STEP) / drawCount;
  let stepsLeft = maxSteps;
  return (draw) => {
    const exact = new ExactDraw(draw);
    const affordable = Math.max(stepsLeft, ALWAYS_AFFORDABLE);
    const cost = exact.cost(affordable);
    if (cost > affordable) return integrateDraw(draw, stepsEach) ?? sampleDraw(draw, stepsEach);
    stepsLeft -= cost;
    return exact.compute();
  };
}

function rollAffixes(
  { affixPools, rules }: RelicDatabase,
  type: RelicType,
  count: number,
  wanted: ReadonlySet<EntryId>,
  solve: (draw: Draw) => DrawOdds,
): Pick<Outcome, 'succeeds' | 'affixes' | 'allWanted' | 'error'> {
  const pools = affixPools.of(type.id);
  const runsOut = count > pools.ordinary.items.length && rules.losesDropWhenAffixesRunOut;
  if (runsOut || affixPools.untypedImplicit) {
    return { succeeds: 0, affixes: [], allWanted: 0, error: 0 };
  }

  function drawFrom(
    { items, weights }: typeof pools.ordinary,
    picks: number,
  ): DrawOdds & { found: number } {
    const indexes = new Set(items.flatMap(({ id }, index) => (wanted.has(id) ? [index] : [])));
    const odds = solve({ weights, count: Math.min(picks, items.length), wanted: indexes });
    return { ...odds, found: indexes.size };
  }
  const ordinary = drawFrom(pools.ordinary, count);
  const implicit = drawFrom(pools.implicit, 1);
  // Each of the two draws counts only if the other does not fail.
  const chancesIn = (
    items: readonly RelicAffix[],
    own: DrawOdds,
    other: DrawOdds,
  ): Outcome['affixes'] =>
    items.map((affix, index) => [affix, (own.each[index] ?? 0) * (1 - other.failed)]);
  const canHaveAll = ordinary.found + implicit.found === wanted.size;
  return {
    succeeds: (1 - ordinary.failed) * (1 - implicit.failed),
    affixes: [
      ...chancesIn(pools.ordinary.items, ordinary, implicit),
      ...chancesIn(pools.implicit.items, implicit, ordinary),
    ],
    allWanted: canHaveAll ? ordinary.allWanted * implicit.allWanted : 0,
    error: ordinary.error + implicit.error,
  };
}
