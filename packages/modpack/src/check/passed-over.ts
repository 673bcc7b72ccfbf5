import type { Jar } from '../folder/jar.js';
import { METADATA_PATHS, type Format } from '../folder/metadata.js';
import type { ModSet } from '../folder/mod-set.js';
import { rulesOf, type Game } from '../game.js';
import type { Diagnostics } from './catalog.js';

const LOADERS: Readonly<Record<Format, string>> = {
  'mods.toml': 'Forge from 1.13 on',
  'neoforge.mods.toml': 'NeoForge from 1.20.5 on',
  'mcmod.info': 'Forge up to 1.12',
};

export function reportNotLoaded({ notLoaded }: ModSet, diagnostics: Diagnostics): void {
  for (const { file, isDisabled } of notLoaded) {
    const [cause, hint] = isDisabled
      ? ['its name does not end in .jar', 'Rename it to turn the mod on.']
      : ['it lies in a subfolder', 'Move it directly into the mods folder to turn the mod on.'];
    diagnostics.add(
      'modpack/not-loaded',
      { file },
      { message: `The game skips this file: ${cause}.`, hint },
    );
  }
}

/** Says why a jar without the metadata that the loader reads gives no mod. */
export function reportForeignJar(
  jar: Jar,
  game: Game,
  format: Format,
  diagnostics: Diagnostics,
): void {
  const { file, fabric, misplaced } = jar;
  const ours = `${rulesOf(game).loaderName} for ${game.minecraft}`;
  const [otherFormat] = jar.metadata.keys();
  const theirs = otherFormat ? LOADERS[otherFormat] : fabric && 'Fabric or Quilt';
  if (theirs) {
    diagnostics.add(
      'modpack/other-loader',
      { file },
      {
        message: `This is a mod for ${theirs}, which ${ours} does not load.`,
        hint: 'Use its build for this loader, or remove it.',
      },
    );
  } else if (misplaced !== undefined) {
    diagnostics.add(
      'modpack/not-loaded',
      { file },
      {
        message: `This mod does not load: the loader does not look for ${misplaced}.`,
        hint: `Pack it as ${METADATA_PATHS.get(format)}.`,
        severity: 'warning',
      },
    );
  }
}
