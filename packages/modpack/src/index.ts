export type { Game, GameOptions } from './game.js';
export type { LoaderOptions, ModpackVersion, Side } from './loaders.js';

export { compareVersions } from './versions/compare.js';
export { parseVersionRange } from './versions/range.js';
export type { VersionBound, VersionInterval, VersionRange } from './versions/range.js';

export { parseMcmodInfo, type McmodEntry } from './mods/mcmod-info.js';
export { parseModAnnotation } from './mods/mod-annotation.js';
export type { ModAnnotation, ModAnnotationOptions } from './mods/mod-annotation.js';
export type { Dependency, ModFile, ModInfo, ModLanguage } from './mods/mod-file.js';
export { parseModsToml, type ModsTomlOptions } from './mods/mods-toml.js';

export type { ModProblem } from './order/problem.js';
export { sortMods, type SortedMods, type SortOptions } from './order/sort-mods.js';

export { ConfigSpec, type ConfigSpecOptions, type CorrectedConfig } from './config/config-spec.js';
export type { ConfigCorrection } from './config/correct.js';
export type {
  ConfigDefinition,
  ConfigDefinitions,
  ConfigElement,
  ConfigValue,
} from './config/definition.js';

export { MODPACK_DIAGNOSTICS } from './check/catalog.js';
export { checkModpackFiles } from './check/check-packs.js';
export type { ModpackCheckOptions, ModpackReport } from './check/check-packs.js';
export type { ModList } from './check/check-set.js';
export type { GameHints } from './infer/hints.js';
