import { countOf, INT_MAX, listOf } from '@modspec/core';
import type { RelicAffix } from '../content/affix.js';
import type { RelicRarity } from '../content/rarity.js';
import type { RelicType } from '../content/relic-type.js';
import type { RelicDatabase } from '../database/relic-database.js';
import { sumOf } from '../odds/pick-chances.js';
import type { ExileRegistryContainer } from '../registry/container.js';
import type { RelicDiagnostics } from './catalog.js';
import { rollable, rollableRarities, type Rollable } from './rollable.js';
import { fileEntries, type Subject } from './subject.js';

const ALL_ZERO = 'so are all the others, and it rolls as often as any';

/** Finds weights that are 0, negative or too large. */
export function checkWeights({ database, diagnostics }: Subject): void {
  const { types, rarities, affixes, mapContents, affixPools } = database;
  const rolledRarities = rollableRarities(database);
  const rolledTypes = rollable(types).map(([type]) => type);

  const fillers = new Map(
    rolledTypes.flatMap((type) => [...findFillers(type, rolledRarities, database)]),
  );
  checkZeros(affixes, fillers, diagnostics);
  checkZeros(rarities, new Map(rolledRarities.map(([rarity]) => [rarity, ALL_ZERO])), diagnostics);
  checkZeros(types, new Map(rolledTypes.map((type) => [type, ALL_ZERO])), diagnostics);
  for (const { entry, file } of fileEntries(types)) {
    if (entry.weight !== 0 || affixPools.ordinaryOf(entry.id).length > 0) continue;
    diagnostics.add('relic/too-few-affixes', file.placeOf('id'), {
      message: `The type "${entry.id}" has no affixes, which does no harm while it cannot roll.`,
      severity: 'info',
    });
  }

  const pools = types
    .list()
    .flatMap(({ id }) => [affixPools.of(id).ordinary, affixPools.of(id).implicit]);
  checkSums(
    affixes,
    pools.map(({ items }) => items),
    diagnostics,
  );
  checkSums(rarities, [rarities.list()], diagnostics);
  checkSums(types, [types.list()], diagnostics);
  const candidates = mapContents
    .list()
    .filter(({ weight, always_spawn }) => weight > 0 && !always_spawn);
  checkSums(mapContents, [candidates], diagnostics);
}

/** The affixes of weight 0 that roll on a type all the same, each with when it does. */
function findFillers(
  type: RelicType,
  rarities: Rollable<RelicRarity>,
  database: RelicDatabase,
): Map<RelicAffix, string> {
  const { ordinary, implicit } = database.affixPools.of(type.id);
  const weighted = ordinary.weights.filter(Boolean).length;
  const canRoll = (needed: number): boolean =>
    needed <= ordinary.items.length || !database.rules.losesDropWhenAffixesRunOut;
  const filled = rarities
    .filter(([{ affixes }]) => affixes > weighted && canRoll(affixes))
    .map(([{ base_data }]) => base_data.id);
  const when = `"${type.id}" has only ${countOf(weighted, 'weighted affix', 'weighted affixes')}, so it rolls on ${listOf(filled)} relics`;
  const always = `no implicit for "${type.id}" has a weight, so it rolls as often as any other`;
  return new Map([
    ...(filled.length > 0 ? ordinary.items : []).map((affix) => [affix, when] as const),
    ...(implicit.weights.some(Boolean) ? [] : implicit.items).map(
      (affix) => [affix, always] as const,
    ),
  ]);
}

function weightPath({ type }: ExileRegistryContainer<unknown>): string {
  return type.idHolder ? `${type.idHolder}.weight` : 'weight';
}

/** `whyItRolls` has the entries that roll whatever their weight. */
function checkZeros<Entry>(
  registry: ExileRegistryContainer<Entry>,
  whyItRolls: ReadonlyMap<Entry, string>,
  diagnostics: RelicDiagnostics,
): void {
  const path = weightPath(registry);
  for (const { entry, file } of fileEntries(registry)) {
    if (registry.type.weightOf(entry) !== 0 || !file.nodeAt(path)) continue;
    const reason = whyItRolls.get(entry);
    const effect = reason ? `but ${reason}` : 'so it rolls only when nothing else is left';
    diagnostics.add('relic/zero-weight', file.placeOf(path), {
      message: `"${path}" of "${file.id}" is 0, ${effect}.`,
      hint: 'To switch it off, write "enabled": false.',
      severity: reason ? 'warning' : 'info',
    });
  }
}

function checkSums<Entry>(
  registry: ExileRegistryContainer<Entry>,
  pools: readonly (readonly Entry[])[],
  diagnostics: RelicDiagnostics,
): void {
  const path = weightPath(registry);
  const weightOf = (entry: Entry): number => registry.type.weightOf(entry);
  // The heaviest entry of a pool answers for its total.
  const overflows = new Map<Entry, number>();
  for (const pool of pools) {
    const total = sumOf(pool.map(weightOf));
    if (total <= INT_MAX) continue;
    overflows.set(
      pool.reduce((most, each) => (weightOf(each) > weightOf(most) ? each : most)),
      total,
    );
  }
  for (const { entry, file } of fileEntries(registry)) {
    if (weightOf(entry) < 0) {
      diagnostics.add('relic/bad-weight', file.placeOf(path), {
        message: `"${path}" is negative. That does not switch an entry off cleanly: it can skew a pick, or make it fail.`,
        hint: 'Write 1 or more, or "enabled": false.',
      });
    } else if (overflows.has(entry)) {
      diagnostics.add('relic/bad-weight', file.placeOf(path), {
        message: `"${path}" brings the total of its pool to ${overflows.get(entry)}, which wraps around, so the odds do not follow the weights.`,
        hint: `Keep the total at or below ${INT_MAX}.`,
      });
    }
  }
}
