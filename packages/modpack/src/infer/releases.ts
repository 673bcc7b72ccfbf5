import type { Format } from '../folder/metadata.js';
import { rulesOf, type Game } from '../game.js';
import type { LoaderRules, ModpackVersion } from '../loaders.js';
import type { Allowances } from '../mods/mods-toml.js';
import { compareVersions } from '../versions/compare.js';

/** A loader for one version of Minecraft. */
export interface Release {
  readonly minecraft: string;
  /** The modelled loader that it is closest to. */
  readonly version: ModpackVersion;
  readonly format: Format;
  /** What the loader's versions start with, where that is known: `47`, `21.1`. */
  readonly line: string | undefined;
}

export type LoaderId = LoaderRules['loaderId'];

// prettier-ignore
const FORGE_LINES: ReadonlyMap<string, string> = new Map([
  ['1.12.2', '14'], ['1.13.2', '25'], ['1.14.4', '28'], ['1.15.2', '31'],
  ['1.16.1', '32'], ['1.16.2', '33'], ['1.16.3', '34'], ['1.16.4', '35'], ['1.16.5', '36'],
  ['1.17.1', '37'], ['1.18', '38'], ['1.18.1', '39'], ['1.18.2', '40'],
  ['1.19', '41'], ['1.19.1', '42'], ['1.19.2', '43'], ['1.19.3', '44'], ['1.19.4', '45'],
  ['1.20', '46'], ['1.20.1', '47'], ['1.20.2', '48'], ['1.20.4', '49'], ['1.20.6', '50'],
  ['1.21', '51'], ['1.21.1', '52'],
]);

export const KNOWN_MINECRAFT: readonly string[] = [...FORGE_LINES.keys()];

export function isMinecraftVersion(text: string): boolean {
  return /^\d{1,3}(\.\d{1,3}){1,2}$/.test(text);
}

export function predatesNeoForge(minecraft: string): boolean {
  return compareVersions(minecraft, '1.20.1') < 0;
}

export function releaseOf(minecraft: string, loaderId: LoaderId): Release {
  const isBefore = (version: string): boolean => compareVersions(minecraft, version) < 0;
  // NeoForge for 1.20.1 is Forge in all but name.
  if (loaderId === 'neoforge' && !isBefore('1.20.2')) {
    const [first, major, minor = '0'] = minecraft.split('.');
    const format = isBefore('1.20.5') ? 'mods.toml' : 'neoforge.mods.toml';
    const line = first === '1' ? `${major}.${minor}` : undefined;
    return { minecraft, version: 'neoforge-1.21.1', format, line };
  }
  const line = FORGE_LINES.get(minecraft);
  if (isBefore('1.13')) return { minecraft, version: '1.12.2', format: 'mcmod.info', line };
  return { minecraft, version: isBefore('1.17') ? '1.16.5' : '1.20.1', format: 'mods.toml', line };
}

/** NeoForge's file format changed on both sides of the modelled release. */
export function allowancesOf(game: Game): Allowances {
  const { loaderId, minecraft: modelled } = rulesOf(game);
  if (loaderId !== 'neoforge') return {};
  return {
    hasDefaultLanguage: compareVersions(game.minecraft, modelled) > 0,
    readsMandatory: releaseOf(game.minecraft, loaderId).format === 'mods.toml',
  };
}

export function isInLine(version: string, line: string): boolean {
  return version === line || version.startsWith(`${line}.`);
}
