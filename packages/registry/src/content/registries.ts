import { RegistryKey } from '../names/registry-key.js';
import type { Block, Item, SoundEvent } from './objects.js';

/**
 * The keys of the registries that mods use most. For any other, or to narrow `object` to a type
 * of your own, write `new RegistryKey<Type>(name)`.
 */
export const Registries = Object.freeze({
  ATTRIBUTE: new RegistryKey<object>('attribute'),
  BIOME: new RegistryKey<object>('worldgen/biome'),
  BLOCK: new RegistryKey<Block>('block'),
  BLOCK_ENTITY_TYPE: new RegistryKey<object>('block_entity_type'),
  CREATIVE_MODE_TAB: new RegistryKey<object>('creative_mode_tab'),
  ENCHANTMENT: new RegistryKey<object>('enchantment'),
  ENTITY_TYPE: new RegistryKey<object>('entity_type'),
  FEATURE: new RegistryKey<object>('worldgen/feature'),
  FLUID: new RegistryKey<object>('fluid'),
  ITEM: new RegistryKey<Item>('item'),
  MENU: new RegistryKey<object>('menu'),
  MOB_EFFECT: new RegistryKey<object>('mob_effect'),
  PARTICLE_TYPE: new RegistryKey<object>('particle_type'),
  POTION: new RegistryKey<object>('potion'),
  RECIPE_SERIALIZER: new RegistryKey<object>('recipe_serializer'),
  RECIPE_TYPE: new RegistryKey<object>('recipe_type'),
  SOUND_EVENT: new RegistryKey<SoundEvent>('sound_event'),
  VILLAGER_PROFESSION: new RegistryKey<object>('villager_profession'),
});
