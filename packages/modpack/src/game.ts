import { pickRules } from '@modspec/core';
import {
  LOADER_RULES,
  type LoaderOptions,
  type LoaderRules,
  type ModpackVersion,
  type Side,
} from './loaders.js';
import type { VersionRange } from './versions/range.js';

export interface GameOptions extends LoaderOptions {
  /** The version of Minecraft. The default is the one that `version` names. */
  readonly minecraft?: string;
  /** The version of Forge or NeoForge, such as `47.3.11`. */
  readonly loader?: string;
  /** The default is `client`. */
  readonly side?: Side;
}

/** The game that mods are loaded into. */
export interface Game {
  readonly version: ModpackVersion;
  readonly minecraft: string;
  readonly loader: string;
  readonly side: Side;
}

export function resolveGame(options: GameOptions): Game {
  const { version = '1.20.1', side = 'client' } = options;
  const rules = pickRules(LOADER_RULES, version, 'The mod loader');
  const { minecraft = rules.minecraft, loader = rules.loader } = options;
  return { version, minecraft, loader, side };
}

export function rulesOf({ version }: Game): LoaderRules {
  return LOADER_RULES[version];
}

/** Whether the loader finds a mod or language inside a range, with its allowances. */
export function accepts(game: Game, range: VersionRange, id: string, version: string): boolean {
  const rules = rulesOf(game);
  const standIns = (game.minecraft === rules.minecraft && rules.standIns.get(id)) || [];
  return (
    version === rules.noManifestVersion ||
    range.contains(version) ||
    standIns.some((standIn) => range.contains(standIn))
  );
}

/** The version of Forge's built-in languages. */
export function majorOf(version: string): string {
  return version.split('.', 1)[0] ?? version;
}
