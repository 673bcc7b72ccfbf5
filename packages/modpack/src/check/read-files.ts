import { ModspecError, type Finding } from '@modspec/core';
import type { Jar, Reading } from '../folder/jar.js';
import { declaredIds, type Format, type Metadata } from '../folder/metadata.js';
import { rulesOf, type Game } from '../game.js';
import { allowancesOf } from '../infer/releases.js';
import { parseMcmodInfo } from '../mods/mcmod-info.js';
import type { ModFile } from '../mods/mod-file.js';
import { readModFile } from '../mods/mods-toml.js';
import { MODPACK_DIAGNOSTICS, type Code } from './catalog.js';
import { lintFile, type Lint } from './lint-file.js';

/** A jar that the loader takes for a mod. */
export interface ModJar {
  readonly jar: Jar;
  readonly file: ModFile;
  readonly lints: readonly Lint[];
}

export interface ReadFiles {
  readonly modJars: readonly ModJar[];
  /** Mods whose files could not be used. That has been reported, so nothing is to miss them. */
  readonly unusable: readonly string[];
}

/** Rules that came or went somewhere between the modelled versions. */
const UNCERTAIN_ELSEWHERE: readonly string[] = ['invalid-version', 'missing-license'];

/** A fault on which the modelled loader stops, as a finding about this game. */
export function fatal(message: string, code: string, game: Game): Finding {
  const { minecraft } = rulesOf(game);
  return game.minecraft !== minecraft && UNCERTAIN_ELSEWHERE.includes(code)
    ? { message: `${message} On ${minecraft} the game would not start.`, severity: 'warning' }
    : { message: `${message} The game does not start.` };
}

/** Reads the metadata that the game's loader looks for, and reports each file that it rejects. */
export function readFiles(
  jars: readonly Jar[],
  game: Game,
  format: Format,
  reading: Reading,
): ReadFiles {
  const modJars: ModJar[] = [];
  const unusable: string[] = [];
  for (const jar of jars) {
    const metadata = jar.metadata.get(format);
    if (!metadata) continue;
    reportUnfilled(metadata, reading);
    let modJar: ModJar | undefined;
    try {
      modJar =
        format === 'mcmod.info'
          ? readLegacy(jar, metadata, reading)
          : readToml(jar, metadata, game);
    } catch (error) {
      if (!(error instanceof ModspecError)) throw error;
      reportFault(error, jar, metadata, game, reading);
    }
    if (modJar) modJars.push(modJar);
    else for (const id of declaredIds(metadata)) unusable.push(id);
  }
  return { modJars, unusable };
}

function readToml(jar: Jar, { toml, unfilled }: Metadata, game: Game): ModJar | undefined {
  if (!toml) return undefined;
  if (toml instanceof ModspecError) throw toml;
  const allowances = allowancesOf(game);
  // A template does not tell which release it is for, and NeoForge's newer ones name no language.
  const mayBeNewer = rulesOf(game).loaderId === 'neoforge' && unfilled.has('versionRange');
  const hasDefaultLanguage = allowances.hasDefaultLanguage || mayBeNewer;
  const file = readModFile(toml, game, jar.version, { ...allowances, hasDefaultLanguage });
  const lints = lintFile(file, toml, game).filter(
    ({ code }) => code !== 'modpack/ignored-dependencies' || !unfilled.has('modId'),
  );
  return { jar, file, lints };
}

function readLegacy(jar: Jar, { source }: Metadata, { limits }: Reading): ModJar | undefined {
  const [first, ...others] = parseMcmodInfo(source, { limits })
    // The template's entry, left in by many: it describes no mod of the jar.
    .filter(({ modId }) => modId !== 'examplemod' || jar.origin === 'source')
    .map(({ version = '', dependencies = [], ...entry }) => ({ ...entry, version, dependencies }));
  return first && { jar, file: { mods: [first, ...others] }, lints: [] };
}

function reportFault(
  error: ModspecError,
  jar: Jar,
  { source }: Metadata,
  game: Game,
  { diagnostics }: Reading,
): void {
  const { code, reason, hint, place = { file: source.file } } = error;
  if (Object.hasOwn(MODPACK_DIAGNOSTICS, `modpack/${code}`)) {
    diagnostics.add(`modpack/${code}` as Code, place, { ...fatal(reason, code, game), hint });
  } else if (code === 'invalid-json' || code === 'invalid-dependencies') {
    const message = `Forge may show this mod without its name and description. ${reason}`;
    const severity = jar.origin === 'source' ? 'warning' : 'info';
    diagnostics.add('modpack/bad-mcmod-info', place, { message, hint, severity });
  } else {
    diagnostics.addUnreadable(source.file, error);
  }
}

function reportUnfilled({ source, unfilled }: Metadata, { diagnostics }: Reading): void {
  if (unfilled.size === 0) return;
  diagnostics.add('modpack/unfilled-placeholder', source.placeAt(Math.min(...unfilled.values())), {
    message: `Not checked, as the build has yet to fill them: ${[...unfilled.keys()].join(', ')}.`,
    hint: 'Check the built jar.',
  });
}
