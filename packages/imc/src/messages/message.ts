import type { ItemDamagePair, ItemPattern, ItemStack } from '../items/data-types.js';
import type { SpawnEntry, WeightedItem, Written } from '../items/data-types.js';
import type { Biome, LootList } from '../tables/tables.js';

/** The fields of each message, by its key. */
export interface MessageFields {
  'HEE:DragonEssence:AddRecipe': { input: ItemStack; output: ItemStack; cost: number };
  /** A `limit` of 0 removes every match. */
  'HEE:DragonEssence:RemoveRecipe': {
    type: 'input' | 'output';
    search: ItemPattern;
    limit: number;
  };
  'HEE:System:DisableIntegration': { modid: string };
  'HEE:Mobs:SetGooImmune': { id: string };
  'HEE:Mobs:SetEnergy': { id: string; units: number };
  'HEE:Orb:ItemBlacklist': { pattern: ItemPattern };
  'HEE:Orb:MobAdd': { id: string };
  'HEE:Orb:MobRemove': { id: string };
  'HEE:DecompositionTable:Blacklist': { pattern: ItemPattern };
  'HEE:ExtractionTable:SetEnergy': { item: ItemDamagePair; units: number };
  'HEE:ExperienceTable:AddItem': { item: ItemDamagePair; bottles: number };
  'HEE:World:LootAdd': { list: LootList; item: WeightedItem };
  /** A `limit` of 0 removes every match. */
  'HEE:World:LootRemove': { list: LootList; search: ItemPattern; limit: number };
  'HEE:World:BiomeMobAdd': { biome: Biome; mob: SpawnEntry };
}

export type MessageKey = keyof MessageFields;

/** A message as the mod understood it, with full ids and with defaults filled in. */
export type ImcMessage<Key extends MessageKey = MessageKey> = {
  [Each in Key]: { readonly key: Each } & Readonly<MessageFields[Each]>;
}[Key];

/** A message as an author writes it: ids may be short, and fields with a default left out. */
export type WrittenMessage<Key extends MessageKey = MessageKey> = {
  [Each in Key]: { readonly key: Each } & {
    readonly [Name in keyof MessageFields[Each]]: Written<MessageFields[Each][Name]>;
  };
}[Key];

/** The two moments at which the mod walks its queue. */
export type RunPhase = 'postInit' | 'loadComplete';
