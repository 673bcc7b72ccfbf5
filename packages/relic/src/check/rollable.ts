import type { RelicRarity } from '../content/rarity.js';
import type { RelicDatabase } from '../database/relic-database.js';
import { startChances } from '../odds/outcomes.js';
import type { ExileRegistryContainer } from '../registry/container.js';

/** The entries that a pick can give, each with its chance. */
export type Rollable<Entry> = readonly (readonly [Entry, number])[];

export function rollable<Entry>(registry: ExileRegistryContainer<Entry>): Rollable<Entry> {
  return startChances(registry, undefined).filter(([, chance]) => chance > 0);
}

export function rollableRarities({ rarities }: RelicDatabase): Rollable<RelicRarity> {
  return rollable(rarities).toSorted(
    ([left], [right]) => left.base_data.tier - right.base_data.tier,
  );
}
