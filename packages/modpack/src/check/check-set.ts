import type { Jar, Reading } from '../folder/jar.js';
import type { ModSet } from '../folder/mod-set.js';
import type { Game } from '../game.js';
import type { ParsedHints } from '../infer/hints.js';
import { inferGame } from '../infer/infer-game.js';
import type { ModInfo } from '../mods/mod-file.js';
import { sortMods } from '../order/sort-mods.js';
import {
  notesOnAnnotations,
  notesOnFabricPack,
  notesOnFiles,
  notesOnGame,
  notesOnNeeds,
} from './notes.js';
import { reportForeignJar, reportNotLoaded } from './passed-over.js';
import { readFiles, type ModJar } from './read-files.js';
import { reportFiles } from './report-files.js';
import { firstCauses, reportProblem } from './report-problems.js';

/** The mods of one game. */
export interface ModList {
  /** The mods folder, or the one file that was checked. */
  readonly name: string;
  /** As given, or else as inferred. */
  readonly game: Game;
  /** In load order. `file` is the jar, which the game and the loader lack. */
  readonly mods: readonly (ModInfo & { readonly file: string | undefined })[];
}

export interface CheckedSet {
  readonly modList?: ModList;
  readonly notes: readonly string[];
}

/** Sinytra Connector loads Fabric mods on Forge and NeoForge. */
const CONNECTOR_IDS = ['connector', 'connectormod'];

export function checkSet(set: ModSet, hints: ParsedHints, reading: Reading): CheckedSet {
  const { diagnostics } = reading;
  reportNotLoaded(set, diagnostics);
  const fabricNotes = hints.loaderId ? [] : notesOnFabricPack(set);
  if (fabricNotes.length > 0) return { notes: [...fabricNotes, ...notesOnFiles(set)] };

  const described = set.jars.filter(({ metadata }) => metadata.size > 0);
  const { game, format } = inferGame(described, hints);
  const { modJars, unusable } = readFiles(set.jars, game, format, reading);
  const hasConnector = modJars.some(({ file }) => CONNECTOR_IDS.includes(file.mods[0].modId));
  const modless = withoutMods(set, modJars);
  for (const jar of modless) {
    const isRead = jar.metadata.has(format) || (hasConnector && jar.fabric);
    if (!isRead) reportForeignJar(jar, game, format, diagnostics);
  }
  if (described.length === 0) return { notes: notesOnFiles(set) };

  const chosen = withoutNeedlessBundles(modJars);
  const files = chosen.map(({ file }) => file);
  const sorted = sortMods(files, { ...game, languages: installedLanguages(set, chosen) });
  const viaConnector = hasConnector ? set.jars.flatMap(fabricIdOf) : [];
  const all = [...sorted.problems, ...sorted.laterProblems, ...sorted.warnings];
  const problems = firstCauses(all, set, [...unusable, ...viaConnector]);
  for (const problem of problems) reportProblem(problem, set, game, diagnostics);
  reportFiles(set, chosen, sorted, problems, diagnostics);

  const jarOf = new Map(chosen.flatMap(({ jar, file }) => file.mods.map((mod) => [mod, jar.file])));
  const mods = sorted.order.map((mod) => ({ ...mod, file: jarOf.get(mod) }));
  const notes = [
    ...notesOnGame(game, hints),
    ...(format === 'mcmod.info' ? notesOnAnnotations(modless) : []),
    ...notesOnFiles(set),
    ...(set.scope === 'part' ? notesOnNeeds(problems) : []),
  ];
  return { modList: { name: set.name, game, mods }, notes };
}

/** The installed jars that give no mod, not even a bundled one. */
function withoutMods({ jars }: ModSet, modJars: readonly ModJar[]): Jar[] {
  const giving = new Set(modJars.map(({ jar }) => jar));
  const modless = new Set<Jar>();
  let host: Jar | undefined;
  for (const jar of jars) {
    if (jar.origin !== 'bundled') modless.add((host = jar));
    if (host && giving.has(jar)) modless.delete(host);
  }
  return [...modless];
}

/** A mod that is installed in its own right goes before its bundled copies, whatever the version. */
function withoutNeedlessBundles(modJars: readonly ModJar[]): ModJar[] {
  const installed = modJars.filter(({ jar }) => jar.origin !== 'bundled');
  const ids = new Set(installed.flatMap(({ file }) => file.mods.map(({ modId }) => modId)));
  return modJars.filter(
    ({ jar, file }) => jar.origin !== 'bundled' || !ids.has(file.mods[0].modId),
  );
}

/** A language's name is in its code, so any jar that provides one is taken to provide all. */
function installedLanguages({ scope, jars }: ModSet, modJars: readonly ModJar[]): string[] {
  const mayHaveAny = scope !== 'pack' || jars.some(({ providesLanguage }) => providesLanguage);
  return modJars.flatMap(({ file: { language, mods } }) =>
    mayHaveAny ? (language?.name ?? []) : mods.map(({ modId }) => modId),
  );
}

function fabricIdOf({ fabric }: Jar): string[] {
  return fabric?.modId === undefined ? [] : [fabric.modId.replaceAll('-', '_')];
}
