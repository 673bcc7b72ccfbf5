import { ModspecError } from '@modspec/core';
import { isMinecraftVersion, type LoaderId } from './releases.js';
import type { Side } from '../loaders.js';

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
    const hint = 'Write it like 1.20.1.';
    throw new ModspecError('invalid-option', `"${minecraft}" is no version of Minecraft.`, {
      hint,
    });
  }
  const [, name, loaderVersion] = LOADER.exec(loader?.toLowerCase() ?? '') ?? [];
  if (loader !== undefined && name === undefined && loaderVersion === undefined) {
    const hint = 'Write forge or neoforge, with or without a version: forge-47.3.11.';
    throw new ModspecError('invalid-option', `"${loader}" is no loader that modspec knows.`, {
      hint,
    });
  }
  // NeoForge numbers its versions after the game's, 20 and 21, which Forge skipped.
  const implied = loaderVersion && (/^2[01](\.|$)/.test(loaderVersion) ? 'neoforge' : 'forge');
  const loaderId = (name ?? implied) as LoaderId | undefined;
  return { minecraft, side, loaderId, loaderVersion };
}
