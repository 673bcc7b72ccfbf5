import { compareStrings } from '@modspec/core';
import type { RegistryKey } from '../names/registry-key.js';
import type { RegistryOptions } from '../registries/options.js';
import type { RegistryVersion } from './rules.js';

/** A registry that exists before any mod runs. */
export interface BuiltInRegistry extends RegistryOptions {
  readonly name: string;
  /** Its objects tie themselves to it when they are constructed. */
  readonly isIntrusive?: boolean;
  /** Forge does not wrap it, so it has no overrides and no object holders. */
  readonly isPlain?: boolean;
}

/** The registries of a version, and the order of their events. */
export interface RegistryLayout {
  /** These fire first, in this order. */
  readonly leading: readonly BuiltInRegistry[];
  /** These are sorted in among the mods' registries. */
  readonly sorted: readonly BuiltInRegistry[];
  compare(this: void, left: RegistryKey, right: RegistryKey): number;
}

const words = (text: string): string[] => text.trim().split(/\s+/);
const wrapped = (names: string): BuiltInRegistry[] =>
  words(names).map((name) => ({ name, tags: true }));
const plain = (names: string): BuiltInRegistry[] =>
  words(names).map((name) => ({ name, overrides: false, isPlain: true }));
const untagged = (names: string): BuiltInRegistry[] => words(names).map((name) => ({ name }));
const defaulted = (name: string, defaultKey: string): BuiltInRegistry => ({
  name,
  defaultKey,
  tags: true,
});
const intrusive = (name: string, defaultKey: string): BuiltInRegistry => ({
  ...defaulted(name, defaultKey),
  isIntrusive: true,
});
const serializers = (name: string): BuiltInRegistry => ({ name, minId: 256, overrides: false });

const FORGE_1_20: RegistryLayout = {
  leading: [
    ...wrapped('sound_event'),
    intrusive('fluid', 'empty'),
    intrusive('block', 'air'),
    ...wrapped('attribute mob_effect particle_type'),
    intrusive('item', 'air'),
    intrusive('entity_type', 'pig'),
    defaulted('sensor_type', 'dummy'),
    defaulted('memory_module_type', 'dummy'),
    defaulted('potion', 'empty'),
    ...plain('game_event'),
    ...wrapped('enchantment block_entity_type'),
    defaulted('painting_variant', 'kebab'),
    ...wrapped('stat_type'),
    ...plain('custom_stat'),
    defaulted('chunk_status', 'empty'),
    ...plain('rule_test rule_block_entity_modifier pos_rule_test'),
    ...wrapped('menu recipe_type recipe_serializer'),
    ...plain('position_source_type'),
    ...wrapped('command_argument_type'),
    ...plain('villager_type'),
    defaulted('villager_profession', 'none'),
    ...wrapped('point_of_interest_type schedule activity'),
    ...plain(`loot_pool_entry_type loot_function_type loot_condition_type loot_number_provider_type
      loot_nbt_provider_type loot_score_provider_type float_provider_type int_provider_type
      height_provider_type block_predicate_type`),
    ...wrapped('worldgen/carver worldgen/feature'),
    ...plain(`worldgen/structure_processor worldgen/structure_placement worldgen/structure_piece
      worldgen/structure_type worldgen/placement_modifier_type`),
    ...wrapped('worldgen/block_state_provider_type worldgen/foliage_placer_type'),
    ...plain('worldgen/trunk_placer_type worldgen/root_placer_type'),
    ...wrapped('worldgen/tree_decorator_type'),
    ...plain(`worldgen/feature_size_type worldgen/biome_source worldgen/chunk_generator
      worldgen/material_condition worldgen/material_rule worldgen/density_function_type
      worldgen/structure_pool_element cat_variant frog_variant banner_pattern instrument
      decorated_pot_patterns creative_mode_tab`),
  ],
  sorted: [
    ...untagged(`forge:biome_modifier_serializers forge:display_contexts forge:fluid_type
      forge:global_loot_modifier_serializers forge:holder_set_type
      forge:structure_modifier_serializers`),
    serializers('forge:entity_data_serializers'),
    ...wrapped('worldgen/biome'),
  ],
  compare: (left, right) => left.location.compareNamespaced(right.location),
};

const FORGE_1_16: RegistryLayout = {
  leading: [defaulted('block', 'air'), defaulted('item', 'air')],
  sorted: [
    ...untagged('forge:loot_modifier_serializers forge:world_types'),
    ...wrapped(`activity attribute block_entity_type enchantment menu mob_effect particle_type
      recipe_serializer schedule sound_event stat_type worldgen/biome worldgen/block_placer_type
      worldgen/block_state_provider_type worldgen/carver worldgen/decorator worldgen/feature
      worldgen/foliage_placer_type worldgen/structure_feature worldgen/surface_builder
      worldgen/tree_decorator_type`),
    serializers('data_serializers'),
    defaulted('chunk_status', 'empty'),
    defaulted('entity_type', 'pig'),
    defaulted('fluid', 'empty'),
    defaulted('memory_module_type', 'dummy'),
    defaulted('motive', 'kebab'),
    defaulted('point_of_interest_type', 'unemployed'),
    defaulted('potion', 'empty'),
    defaulted('sensor_type', 'dummy'),
    defaulted('villager_profession', 'none'),
  ],
  compare: (left, right) => compareStrings(left.location.toString(), right.location.toString()),
};

/** 1.12's registries go by their later names, so that one key serves all versions. */
const SORT_NAMES_1_12 = new Map([['minecraft:worldgen/biome', 'minecraft:biomes']]);
const sortName = ({ location }: RegistryKey): string =>
  SORT_NAMES_1_12.get(location.toString()) ?? location.toString();

const FORGE_1_12: RegistryLayout = {
  leading: FORGE_1_16.leading,
  sorted: [
    ...untagged(`worldgen/biome enchantment entity_type mob_effect recipe sound_event
      villager_profession`),
    defaulted('potion', 'empty'),
  ],
  compare: (left, right) => compareStrings(sortName(left), sortName(right)),
};

/** NeoForge's own order was not recorded, so it borrows that of Forge 1.20.1. */
const NEOFORGE: RegistryLayout = {
  ...FORGE_1_20,
  sorted: FORGE_1_20.sorted.map((each) => ({
    ...each,
    name: each.name.replace('forge:', 'neoforge:'),
  })),
};

export const LAYOUTS: Readonly<Record<RegistryVersion, RegistryLayout>> = {
  '1.12.2': FORGE_1_12,
  '1.16.5': FORGE_1_16,
  '1.20.1': FORGE_1_20,
  'neoforge-1.21.1': NEOFORGE,
};
