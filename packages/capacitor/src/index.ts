export { CAPACITOR_KEYS, getKey, isCapacitorKey, isKeyOwner } from './keys/keys.js';
export type { CapacitorKey, KeyInfo, KeyOwner } from './keys/keys.js';
export type { KeyDefinition, KeySetting, KeyType } from './keys/key-table.js';

export { parseScaler, printScaler } from './scalers/scaler-text.js';
export { scale, type IndexedScaler, type Scaler, type ScalerName } from './scalers/scaler.js';

export { BUILT_IN_CAPACITORS, type BuiltInCapacitor } from './items/built-in.js';
export { wearCapacitor, type WearOptions } from './items/durability.js';
export type { ItemStack } from './items/stack.js';

export { createCapacitor, readCapacitor } from './levels/read-capacitor.js';
export type { CapacitorOptions, ReadCapacitorOptions } from './levels/read-capacitor.js';
export type { Capacitor, CapacitorData, Resolution, ResolveOptions } from './levels/capacitor.js';
export type { CapacitorRules } from './levels/entry-names.js';
export {
  findIgnoredEntries,
  type IgnoredEntry,
  type IgnoredReason,
} from './levels/ignored-entries.js';
export type { LevelOrigin } from './levels/match-entries.js';

export { capacitorTag, editCapacitorTag, type CapacitorEntries } from './tags/edit-tag.js';
export { parseStack } from './tags/parse-stack.js';
export { toCraftTweaker, toGiveCommand } from './tags/print-stack.js';

export { combineCapacitors, type AnvilRefusal, type AnvilResult } from './loot/anvil.js';
export type { LootCapacitor } from './loot/loot-stack.js';
export { rollLootCapacitor, type RolledCapacitor } from './loot/roll-loot.js';

export type { GameEnvironment } from './config/conditions.js';
export {
  CORE_CONFIG,
  overrideKey,
  type CapacitorConfig,
  type KeyOverride,
} from './config/config.js';
export { loadCapacitorConfig } from './config/load-config.js';
export type { ConfigOptions } from './config/read-file.js';

export { CAPACITOR_DIAGNOSTICS } from './check/catalog.js';
export { checkCapacitorFiles, type CapacitorReport } from './check/check-packs.js';
