import { suggestName, type Finding, type Place } from '@modspec/core';
import { rulesOf, type Game } from '../game.js';
import type { Fields } from '../mods/fields.js';
import type { Dependency, ModFile, ModInfo } from '../mods/mod-file.js';
import { rangeOf, withoutGameVersion } from '../order/dependencies.js';
import type { Code } from './catalog.js';

/** Something that loads, but not as its author meant. */
export interface Lint extends Finding {
  readonly code: Code;
  readonly place: Place;
  /** The dependency that it is about. A problem with that makes the lint needless. */
  readonly about?: Place | undefined;
}

export const PLATFORM_IDS: readonly string[] = ['minecraft', 'forge', 'neoforge'];

export function lintFile(file: ModFile, root: Fields, game: Game): Lint[] {
  const modTables = root.tables('mods');
  return [
    ...findIgnoredDependencies(file, root),
    ...file.mods.flatMap((mod, modIndex) => {
      const tables = root.table('dependencies')?.tables(mod.modId) ?? [];
      return [
        ...lintVersion(mod, (modTables[modIndex] ?? root).placeOf('version')),
        ...mod.dependencies.flatMap((dependency, index) => {
          const table = tables[index] ?? root;
          const lints = [
            ...lintRange(dependency, table, game),
            ...lintKeys(dependency, table, game),
          ];
          return lints.map((lint) => ({ ...lint, about: dependency.place }));
        }),
      ];
    }),
  ];
}

function findIgnoredDependencies({ mods }: ModFile, root: Fields): Lint[] {
  const code = 'modpack/ignored-dependencies';
  const ids = new Set(mods.map(({ modId }) => modId));
  const hintFor = (id = mods[0].modId): string => `Write [[dependencies.${id}]].`;
  if (root.get('dependencies')?.type === 'array') {
    const message = "The loader ignores these dependencies: their header lacks the mod's id.";
    return [{ code, place: root.placeOf('dependencies'), message, hint: hintFor() }];
  }
  const table = root.table('dependencies');
  if (!table) return [];
  return table.keys
    .filter((key) => !ids.has(key))
    .map((key, index) => ({
      code,
      place: table.placeOf(key),
      message: `The loader ignores these dependencies: the file declares no mod "${key}".`,
      // The others are folded into the first, and a suggestion compares with every id.
      hint: hintFor(index === 0 ? suggestName(key, ids) : undefined),
      cause: code,
    }));
}

function lintVersion({ version }: ModInfo, place: Place): Lint[] {
  const own = withoutGameVersion(version);
  if (own === undefined) return [];
  const message = `Other mods' ranges will compare ${version} by the game's version first, not by ${own}.`;
  const hint = `Put the game's version last: ${own}+${version.slice(0, -own.length).replace(/[-_+]v?$/i, '')}.`;
  return [{ code: 'modpack/game-version-prefix', place, message, hint }];
}

function lintRange(dependency: Dependency, table: Fields, game: Game): Lint[] {
  const { modId, type, versionRange } = dependency;
  const place = table.placeOf('versionRange');
  if (rangeOf(dependency, game).intervals.length === 0) {
    const cause = `${versionRange ? 'An empty' : 'An absent'} versionRange matches nothing`;
    const isWanted = type === 'required' || type === 'optional';
    const effect = isWanted
      ? `the game stops whenever ${modId} is installed`
      : 'this has no effect';
    const hint = 'Write versionRange="[0,)" for any version.';
    return [{ code: 'modpack/empty-range', place, message: `${cause}, so ${effect}.`, hint }];
  }
  // A text without a number, such as "*", evidently means any version.
  const [named] = /^[[(]/.test(versionRange?.text ?? '')
    ? []
    : (/\d[\w.+-]*/.exec(versionRange?.text ?? '') ?? []);
  if (named === undefined) return [];
  const message = `"${versionRange?.text}" does not start with a bracket, so any version of ${modId} passes.`;
  return [
    {
      code: 'modpack/bare-range',
      place,
      message,
      hint: `Write "[${named},)" for that version or later.`,
    },
  ];
}

function lintKeys({ modId, type }: Dependency, table: Fields, game: Game): Lint[] {
  if (type !== 'required') return [];
  const isMeantOptional = table.get('mandatory')?.value === false && !table.get('type');
  if (rulesOf(game).hasDependencyTypes && isMeantOptional) {
    const message = `NeoForge ignores mandatory=false, so ${modId} is required.`;
    const place = table.placeOf('mandatory');
    return [{ code: 'modpack/ignored-mandatory', place, message, hint: 'Write type="optional".' }];
  }
  if (table.get('ordering') || PLATFORM_IDS.includes(modId)) return [];
  const message = `${modId} may load after this mod: needing a mod does not order it.`;
  const hint = 'Add ordering="AFTER", or ordering="NONE" if the order is of no matter.';
  return [{ code: 'modpack/unordered-dependency', place: table.placeOf('modId'), message, hint }];
}
