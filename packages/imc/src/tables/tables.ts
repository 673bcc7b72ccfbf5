import { toFloat } from '@modspec/core';
import type { ItemDamagePair, ItemPattern, ItemStack } from '../items/data-types.js';
import type { SpawnEntry, WeightedItem } from '../items/data-types.js';

export const LOOT_LISTS = Object.freeze([
  'DungeonTowerChest',
  'DungeonTowerFurnaceFuel',
  'RavagedDungeonGeneral',
  'RavagedDungeonUncommon',
  'RavagedDungeonRare',
  'RavagedDungeonFinalRoom',
  'HiddenCellarNormalHomeland',
  'HiddenCellarRareHomeland',
  'HiddenCellarNormalLaboratory',
  'HiddenCellarRareLaboratory',
  'HomelandCache',
  'LaboratorySmallChest',
  'LaboratoryLargeChest',
] as const);

export const BIOMES = Object.freeze([
  'InfestedForest.Deep',
  'InfestedForest.Ravaged',
  'BurningMountains.Scorching',
  'BurningMountains.Mine',
  'EnchantedIsland.Homeland',
  'EnchantedIsland.Laboratory',
] as const);

export type LootList = (typeof LOOT_LISTS)[number];
export type Biome = (typeof BIOMES)[number];

export interface AltarRecipe {
  readonly input: ItemStack;
  readonly output: ItemStack;
  readonly cost: number;
}

/** All that messages can change. Item ids are full, and entries are in the order added. */
export interface ImcTables {
  readonly altar: readonly AltarRecipe[];
  readonly disabledIntegrations: readonly string[];
  readonly gooImmune: readonly string[];
  readonly mobEnergy: readonly { readonly id: string; readonly energy: number }[];
  readonly itemEnergy: readonly (ItemDamagePair & { readonly energy: number })[];
  readonly experience: readonly (ItemDamagePair & { readonly bottles: number })[];
  /** What an Instability Orb can turn into. A damage value may be listed more than once. */
  readonly orbItems: readonly { readonly id: string; readonly damage: readonly number[] }[];
  readonly orbMobs: readonly string[];
  readonly orbBlacklist: readonly ItemPattern[];
  readonly decompositionBlacklist: readonly ItemPattern[];
  readonly loot: { readonly [List in LootList]?: readonly WeightedItem[] };
  readonly spawns: { readonly [Name in Biome]?: readonly SpawnEntry[] };
}

const ENERGY_PER_UNIT = toFloat(0.12);

export function energyOf(units: number): number {
  return toFloat(ENERGY_PER_UNIT * toFloat(units));
}

/** Costs and loot weights are kept in 16 bits. */
export function toShort(value: number): number {
  return (value << 16) >> 16;
}
