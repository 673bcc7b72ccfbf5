import { ModspecError } from '@modspec/core';
import type { Side } from '../loaders.js';
import {
  isInLine,
  isMinecraftVersion,
  predatesNeoForge,
  releaseOf,
  type LoaderId,
} from './releases.js';

/** What the user knows of the game. The rest is inferred from the mods. */
export interface GameHints {
  /** Such as `1.20.1`. */
  readonly minecraft?: string;
  /** `forge`, `neoforge`, a version such as `47.3.11`, or both, as in `neoforge-21.1.72`. */
  readonly loader?: string;
  readonly side?: Side;
}

export interface ParsedHints extends Omit<GameHints, 'loader'> {
  readonly loaderId?: LoaderId | undefined;
  readonly loaderVersion?: string | undefined;
}

const LOADER = /^(forge|neoforge)?[-@: ]?(\d{1,6}(?:\.\d{1,6}){0,3}(?:-beta)?)?$/;

/** @throws ModspecError `invalid-option`. */
export function parseHints({ minecraft, loader, side }: GameHints): ParsedHints {
  if (minecraft !== undefined && !isMinecraftVersion(minecraft)) {
    throw invalid(`"${minecraft}" is no version of Minecraft.`, 'Write it like 1.20.1.');
  }
  const [, name, loaderVersion] = LOADER.exec(loader?.toLowerCase() ?? '') ?? [];
  if (loader !== undefined && name === undefined && loaderVersion === undefined) {
    const hint = 'Write forge or neoforge, with or without a version: forge-47.3.11.';
    throw invalid(`"${loader}" is no loader that modspec knows.`, hint);
  }
  // NeoForge numbers its versions after the game's, 20 and 21, which Forge skipped.
  const implied = loaderVersion && (/^2[01](\.|$)/.test(loaderVersion) ? 'neoforge' : 'forge');
  const loaderId = (name ?? implied) as LoaderId | undefined;
  if (minecraft && loaderId) checkMatch(minecraft, loaderId, loaderVersion);
  return { minecraft, side, loaderId, loaderVersion };
}

/** Against a game that cannot exist, every mod would be blamed. */
function checkMatch(minecraft: string, loaderId: LoaderId, loaderVersion?: string): void {
  if (loaderId === 'neoforge' && predatesNeoForge(minecraft)) {
    throw invalid(`There is no NeoForge for Minecraft ${minecraft}.`, 'Write forge.');
  }
  const { line } = releaseOf(minecraft, loaderId);
  if (line && loaderVersion && !isInLine(loaderVersion, line) && !isInLine(line, loaderVersion)) {
    const reason = `Loader ${loaderVersion} is not for Minecraft ${minecraft}, whose builds start with ${line}.`;
    throw invalid(reason, 'Correct one of the two, or leave it out.');
  }
}

function invalid(reason: string, hint: string): ModspecError {
  return new ModspecError('invalid-option', reason, { hint });
}
