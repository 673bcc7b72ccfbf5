import { DiagnosticList, type CheckReport, type FileTree, type LimitOptions } from '@modspec/core';
import { findJarSets, isJar } from '../folder/find-jars.js';
import { findSourceSets } from '../folder/find-sources.js';
import { declaredIds } from '../folder/metadata.js';
import type { ModSet } from '../folder/mod-set.js';
import { parseHints, type GameHints } from '../infer/hints.js';
import { inferGame } from '../infer/infer-game.js';
import { MODPACK_DIAGNOSTICS } from './catalog.js';
import { checkConfigs } from './check-configs.js';
import { checkSet, type ModList } from './check-set.js';

export interface ModpackCheckOptions extends GameHints, LimitOptions {}

export interface ModpackReport extends CheckReport {
  /** One for each game that was found. */
  readonly modLists: readonly ModList[];
}

/**
 * Finds and checks mods folders, mod jars, the metadata files of source trees, and Forge configs.
 * @throws ModspecError `invalid-option`.
 */
export function checkModpackFiles(
  packs: readonly FileTree[],
  options: ModpackCheckOptions = {},
): ModpackReport {
  const hints = parseHints(options);
  const diagnostics = new DiagnosticList(MODPACK_DIAGNOSTICS);
  const reading = { diagnostics, limits: options.limits };
  const { given, opened } = separateLayers(packs);
  const folders = given.filter((pack) => !isJar(pack));

  const jarSets = findJarSets(given, opened, reading);
  const sourceSets = folders
    .flatMap((pack) => findSourceSets(pack, reading))
    .flatMap(splitUnrelated);
  const checked = [...jarSets, ...sourceSets].map((set) => checkSet(set, hints, reading));
  const configs = folders.flatMap((pack) => checkConfigs(pack, reading));

  const examined = [
    { what: 'mod jar', files: modFilesOf(jarSets) },
    { what: 'mod metadata file', files: modFilesOf(sourceSets) },
    { what: 'Forge config', files: configs },
  ];
  return {
    diagnostics: diagnostics.toArray(),
    examined,
    notes: [...new Set(checked.flatMap(({ notes }) => notes))],
    modLists: checked.flatMap(({ modList }) => modList ?? []),
  };
}

/** Tells the packs that the user gave from the archives in them, which come as layers too. */
function separateLayers(packs: readonly FileTree[]): {
  given: FileTree[];
  opened: Map<string, FileTree>;
} {
  const inner = new Set(
    packs
      .filter((pack) => !isJar(pack))
      .flatMap((pack) =>
        pack.paths.filter((path) => /\.(jar|zip)$/i.test(path)).map((path) => pack.locate(path)),
      ),
  );
  const isInner = ({ kind, name }: FileTree): boolean => kind === 'archive' && inner.has(name);
  return {
    given: packs.filter((pack) => !isInner(pack)),
    opened: new Map(packs.filter(isInner).map((pack) => [pack.name, pack])),
  };
}

/** Sources side by side are one list only if they are different mods for the same game. */
function splitUnrelated(set: ModSet): ModSet[] {
  const ids = set.jars.flatMap(({ metadata }) => [...metadata.values()].flatMap(declaredIds));
  if (new Set(ids).size === ids.length && inferGame(set.jars, {}).suitsAll) return [set];
  return set.jars.map((jar) => ({ ...set, name: jar.file, jars: [jar] }));
}

function modFilesOf(sets: readonly ModSet[]): string[] {
  return sets
    .flatMap(({ jars }) => jars)
    .filter(({ origin, metadata, fabric }) => origin !== 'bundled' && (metadata.size > 0 || fabric))
    .map(({ file }) => file);
}
