import { resolveGame, rulesOf, type Game, type GameOptions } from '../game.js';
import type { ModFile, ModInfo } from '../mods/mod-file.js';
import { findCycles } from './cycles.js';
import { checkDependencies } from './dependencies.js';
import { findDuplicates, keepNewest } from './duplicates.js';
import { checkLanguage, checkLicense } from './file-checks.js';
import { earliestFirst, predecessorsFirst } from './graph.js';
import { constrainFiles } from './order-files.js';
import { constrainGroups } from './order-groups.js';
import type { ModProblem } from './problem.js';

export interface SortOptions extends GameOptions {
  /** Language loaders that are installed besides Forge's own, such as `kotlinforforge`. */
  readonly languages?: readonly string[];
}

export interface SortedMods {
  /**
   * The mods in load order, the game and the loader among them. Where there are problems, it is
   * the order that they would have; mods that a cycle holds up come last.
   */
  readonly order: readonly ModInfo[];
  /** What the game stops with: the problems of the first stage that has any. None if it starts. */
  readonly problems: readonly ModProblem[];
  /** The problems of later stages, which the game shows only once those are mended. */
  readonly laterProblems: readonly ModProblem[];
  /** NeoForge's discouraged pairs. */
  readonly warnings: readonly ModProblem[];
  /** Files that are passed over for another with the same first mod. */
  readonly superseded: readonly ModFile[];
}

/** Checks and orders mod files, given in the order found, as the loader does. */
export function sortMods(files: readonly ModFile[], options: SortOptions = {}): SortedMods {
  const game = resolveGame(options);
  const rules = rulesOf(game);
  const builtIn = builtInFiles(game);
  const languageFaults = new Map(
    files.flatMap((file) => {
      const fault = checkLanguage(file, game, options.languages ?? []);
      return fault ? [[file, fault] as const] : [];
    }),
  );
  const isDropped = (file: ModFile): boolean =>
    rules.dropsWrongLanguage && languageFaults.has(file);
  const found = [...builtIn, ...files.filter((file) => !isDropped(file))];
  const kept = new Set(rules.keepsNewestDuplicate ? keepNewest(found, game) : found);
  const keptAsFound = found.filter((file) => kept.has(file));
  const mods = keptAsFound.flatMap((file) => file.mods);
  const dependencyProblems = checkDependencies(mods, game);
  const { order, cycles } = orderMods([...kept], builtIn, game);
  const licensed = rules.checksLicense === 'last' ? keptAsFound : [];

  const [problems = [], ...laterStages] = [
    findDuplicates(mods),
    [
      ...[...languageFaults].flatMap(([file, fault]) =>
        isDropped(file) || kept.has(file) ? fault : [],
      ),
      ...dependencyProblems.filter(({ code }) => code !== 'discouraged'),
    ],
    cycles,
    licensed.flatMap((file) => checkLicense(file) ?? []),
  ].filter((stage) => stage.length > 0);
  return {
    order,
    problems,
    laterProblems: laterStages.flat(),
    warnings: dependencyProblems.filter(({ code }) => code === 'discouraged'),
    superseded: found.filter((file) => !kept.has(file) && !builtIn.includes(file)),
  };
}

function orderMods(
  files: readonly ModFile[],
  builtIn: readonly ModFile[],
  game: Game,
): { order: ModInfo[]; cycles: ModProblem[] } {
  if (rulesOf(game).orders === 'groups') {
    const units = constrainGroups(files, new Set(builtIn.map(({ mods }) => mods[0])), game);
    return {
      order: predecessorsFirst(units).flatMap(({ mods }) => mods),
      cycles: findCycles(units),
    };
  }
  const units = constrainFiles(files, game);
  const placed = earliestFirst(units);
  return {
    order: [...new Set([...placed, ...units])].flatMap(({ mods }) => mods),
    cycles: placed.length < units.length ? findCycles(units) : [],
  };
}

function builtInFiles(game: Game): ModFile[] {
  const { builtIn, loaderId } = rulesOf(game);
  const versions = [['minecraft', game.minecraft], ...builtIn, [loaderId, game.loader]] as const;
  return versions.map(([modId, version]) => ({
    mods: [{ modId, version, dependencies: [] }],
    license: 'its own',
  }));
}
