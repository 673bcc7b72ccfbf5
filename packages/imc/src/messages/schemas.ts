import type { NbtCompound } from '@modspec/core';
import { compound, readField, type FieldType } from '../fields/field-type.js';
import { itemDamagePair, itemPattern, itemStack } from '../fields/game-fields.js';
import { mob, spawnEntry, weightedItem } from '../fields/game-fields.js';
import { decimal, int, oneOf, text } from '../fields/plain-fields.js';
import type { Registry } from '../items/registry.js';
import { BIOMES, LOOT_LISTS } from '../tables/tables.js';
import type { ImcMessage, MessageFields, MessageKey, RunPhase } from './message.js';

type Schemas = { readonly [Key in MessageKey]: FieldType<MessageFields[Key]> };

const list = oneOf(LOOT_LISTS);
const limit: FieldType<number> = {
  ...int(0),
  hintIfMissing: `Add "limit":0 to remove every match. The mod's page calls it optional, but it is not.`,
};

export const SCHEMAS: Schemas = {
  'HEE:DragonEssence:AddRecipe': compound({ input: itemStack, output: itemStack, cost: int(1) }),
  'HEE:DragonEssence:RemoveRecipe': compound({
    type: oneOf(['input', 'output']),
    search: itemPattern,
    limit,
  }),
  'HEE:System:DisableIntegration': compound({ modid: text }),
  'HEE:Mobs:SetGooImmune': compound({ id: mob }),
  'HEE:Mobs:SetEnergy': compound({ id: mob, units: decimal }),
  'HEE:Orb:ItemBlacklist': compound({ pattern: itemPattern }),
  'HEE:Orb:MobAdd': compound({ id: mob }),
  'HEE:Orb:MobRemove': compound({ id: mob }),
  'HEE:DecompositionTable:Blacklist': compound({ pattern: itemPattern }),
  'HEE:ExtractionTable:SetEnergy': compound({ item: itemDamagePair, units: decimal }),
  'HEE:ExperienceTable:AddItem': compound({ item: itemDamagePair, bottles: int(1, 64) }),
  'HEE:World:LootAdd': compound({ list, item: weightedItem }),
  'HEE:World:LootRemove': compound({ list, search: itemPattern, limit }),
  'HEE:World:BiomeMobAdd': compound({ biome: oneOf(BIOMES), mob: spawnEntry }),
};

export const MESSAGE_KEYS = Object.freeze(Object.keys(SCHEMAS) as MessageKey[]);

const POST_INIT_KEYS: readonly MessageKey[] = [
  'HEE:DragonEssence:AddRecipe',
  'HEE:DragonEssence:RemoveRecipe',
  'HEE:System:DisableIntegration',
];

export function phaseOf(key: MessageKey): RunPhase {
  return POST_INIT_KEYS.includes(key) ? 'postInit' : 'loadComplete';
}

export function isMessageKey(key: string): key is MessageKey {
  return Object.hasOwn(SCHEMAS, key);
}

/** Checks a message's fields. Throws a `FieldError` for the first fault. */
export function readMessage(key: MessageKey, nbt: NbtCompound, registry: Registry): ImcMessage {
  return { key, ...readField<object>(SCHEMAS[key], nbt, '', registry) } as ImcMessage;
}
