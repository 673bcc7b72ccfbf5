export { RELIC_DIAGNOSTICS } from './check/catalog.js';
export { checkRelicFiles } from './check/check-packs.js';
export { findRelicPacks } from './check/find-packs.js';

export { createRelicAffix, RELIC_AFFIX, type RelicAffix, type RelicMod } from './content/affix.js';
export { createMapContent, MAP_CONTENT, type MapContent } from './content/map-content.js';
export { createRelicRarity, RELIC_RARITY } from './content/rarity.js';
export type { RarityBaseData, RelicRarity } from './content/rarity.js';
export { createRelicType, RELIC_TYPE, type RelicType } from './content/relic-type.js';
export { createRelicStat, RELIC_STAT, STANDARD_SERIALIZERS } from './content/stat.js';
export type { ExtraContentData, RelicStat } from './content/stat.js';
export {
  defineStatSerializer,
  type BaseStat,
  type StatSerializer,
} from './content/stat-serializer.js';

export type { RelicDatabaseOptions } from './database/options.js';
export { loadRelicDatabase } from './database/relic-database.js';
export type { RelicDatabase, RelicDatabaseEvents } from './database/relic-database.js';
export { RELIC_VERSIONS, type RelicVersion } from './database/versions.js';

export type { JsonField, JsonForm, JsonObject, JsonValue } from './json/form.js';
export { gson, type JsonFields } from './json/gson.js';

export { rollMapContent, type MapOptions, type PlacedContent } from './maps/roll-map.js';

export type { OddsOptions } from './odds/outcomes.js';
export { affixSetOdds, relicOdds } from './odds/relic-odds.js';
export type { EntryChance, Precision, RelicOdds } from './odds/relic-odds.js';
export type { StatOdds } from './odds/stat-odds.js';

export { randomChance, randomRange } from './random/draws.js';
export { randomPick } from './random/weighted-pool.js';

export type { ExileRegistryContainer, LoadReport } from './registry/container.js';
export type { DataFile, FileStatus } from './registry/data-file.js';
export { ExileKeyHolder, type ExileKey } from './registry/keys.js';
export type { Origin, PackFile } from './registry/origin.js';
export { defineRegistryType } from './registry/registry-type.js';
export type {
  EntryId,
  ExileRegistryType,
  RegistryTypeOptions,
  SyncTime,
} from './registry/registry-type.js';

export { canPlaceRelic, equipRelics } from './relics/equip.js';
export type { Equipped, Placement, RelicSlot } from './relics/equip.js';
export { createRelic, type Relic, type RolledAffix } from './relics/relic.js';
export { rollRelic, tryRollRelic } from './relics/roll.js';
export type { ForcedRoll, RollFailure, RollOptions } from './relics/roll.js';
export {
  parseRelic,
  printRelic,
  RELIC_NBT_KEY,
  type SavedTextOptions,
} from './relics/saved-text.js';

export { RelicStatsContainer } from './stats/container.js';
export {
  modValue,
  relicStats,
  type ExactRelicStat,
  type ExactRelicStats,
} from './stats/relic-stats.js';

export { languageKey, rarityColor, type TextFormat } from './text/labels.js';
export { loadRelicLanguage, type LanguageOptions, type RelicLanguage } from './text/language.js';
export { printStatValue } from './text/stat-number.js';
export { relicTooltip, statTooltip } from './text/tooltip.js';
export type { StatTooltip, TooltipLine, TooltipOptions, TooltipText } from './text/tooltip.js';
