import type { Finding } from '@modspec/core';
import { baseName, isNamedAfter, type ModSet } from '../folder/mod-set.js';
import type { Game } from '../game.js';
import type { ModProblem } from '../order/problem.js';
import type { Diagnostics } from './catalog.js';
import { PLATFORM_IDS } from './lint-file.js';
import { fatal } from './read-files.js';

/** Leaves out the problems that only follow from another, or from a file that could not be read. */
export function firstCauses(
  problems: readonly ModProblem[],
  set: ModSet,
  accountedFor: readonly string[],
): ModProblem[] {
  const dropped = problems.filter(({ code }) => code === 'wrong-language').map(({ mod }) => mod);
  const known = new Set([...accountedFor, ...dropped]);
  const damaged = set.jars.filter(({ isDamaged }) => isDamaged);
  const forAnotherGame = new Set(dropped);

  return problems.filter((problem) => {
    if (problem.code === 'missing-dependency') {
      const { dependency } = problem;
      return !known.has(dependency) && !damaged.some(({ file }) => isNamedAfter(file, dependency));
    }
    if (problem.code !== 'wrong-version' || !PLATFORM_IDS.includes(problem.dependency)) return true;
    const isRepeat = forAnotherGame.has(problem.mod);
    forAnotherGame.add(problem.mod);
    return !isRepeat;
  });
}

export function reportProblem(
  problem: ModProblem,
  set: ModSet,
  game: Game,
  diagnostics: Diagnostics,
): void {
  const { code, place = { file: set.name } } = problem;
  const hint = hintFromFolder(problem, set) ?? problem.hint;
  diagnostics.add(`modpack/${code}`, place, { hint, ...judge(problem, set, game) });
}

/** How sure it is that the game stops, given what can be seen of it. */
function judge(problem: ModProblem, { scope }: ModSet, game: Game): Finding {
  const { code, message } = problem;
  if (code === 'discouraged') return { message: `${message} The game shows a warning screen.` };
  if (code === 'missing-dependency' && scope !== 'pack') {
    const severity = scope === 'jars' ? 'warning' : 'info';
    return { message: message.replace('not installed', 'not among these files'), severity };
  }
  if (game.version === '1.12.2') {
    const condition =
      code === 'duplicate-mod' ? 'mcmod.info is right' : "the mod's code says useMetadata";
    return { message: `${message} If ${condition}, the game does not start.`, severity: 'warning' };
  }
  return fatal(message, code, game);
}

/** A missing mod is often there, but turned off or made for another loader. */
function hintFromFolder(problem: ModProblem, { notLoaded, jars }: ModSet): string | undefined {
  if (problem.code !== 'missing-dependency') return undefined;
  const { dependency, hint } = problem;
  const skipped = notLoaded.find(({ file }) => isNamedAfter(file, dependency));
  if (skipped) return `${hint} ${baseName(skipped.file)} may be it, but the game skips that file.`;
  const fabric = jars.find((jar) => jar.fabric?.modId === dependency);
  return fabric && `${hint} ${baseName(fabric.file)} is its build for Fabric.`;
}
