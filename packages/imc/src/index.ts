export { parseMessageNbt } from './nbt/parse-message-nbt.js';

export type {
  IntRange,
  ItemDamagePair,
  ItemPattern,
  ItemStack,
  SpawnEntry,
  WeightedItem,
  Written,
} from './items/data-types.js';
export { matchesPattern } from './items/pattern.js';
export type { MobKind, RegistryOptions } from './items/registry.js';
export { parsePattern } from './fields/game-fields.js';

export type {
  ImcMessage,
  MessageFields,
  MessageKey,
  RunPhase,
  WrittenMessage,
} from './messages/message.js';
export { MESSAGE_KEYS } from './messages/schemas.js';
export { printMessage } from './messages/print-message.js';

export { DEFAULT_TABLES } from './tables/defaults.js';
export { BIOMES, LOOT_LISTS } from './tables/tables.js';
export type { AltarRecipe, Biome, ImcTables, LootList } from './tables/tables.js';

export type { ModMessage } from './queue/receive.js';
export type { MessageResult, MessageStatus } from './queue/result.js';
export { runMessages, type ImcRun } from './queue/run-messages.js';
export type { ImcOptions } from './queue/walk-queue.js';

export type {
  ForgeCategory,
  ForgeConfig,
  ForgeProperty,
  ForgeValue,
} from './config/forge-config.js';
export { loadImcConfig, type ImcConfig } from './config/load-config.js';
export { parseForgeConfig } from './config/parse-forge-config.js';

export { IMC_DIAGNOSTICS } from './check/catalog.js';
export { checkImcFiles } from './check/check-packs.js';
