import type { Game } from '../game.js';
import { appliesOn, type ModFile, type ModInfo } from '../mods/mod-file.js';
import { constrain, constrainBy, createUnit, type Unit } from './graph.js';

/** The constraints of 1.12, which has an early, a middle and a late group of mods. */
export function constrainGroups(
  files: readonly ModFile[],
  builtIn: ReadonlySet<ModInfo>,
  { side }: Game,
): Unit[] {
  const [earlyEnd, lateStart] = [createUnit([], 0), createUnit([], 1)];
  constrain(earlyEnd, lateStart, 'the early group loads before the late one');
  const units = files
    .flatMap(({ mods }) => mods)
    .map((mod, index) => ({ mod, unit: createUnit([mod], index + 2) }));
  const targets = new Map(units.map(({ mod, unit }) => [mod.modId, unit]));

  for (const { mod, unit } of units) {
    const { modId, place } = mod;
    const dependencies = mod.dependencies.filter((each) => appliesOn(side, each));
    const asks = (ordering: string, isAll: boolean): string | undefined =>
      dependencies.find((each) => each.ordering === ordering && (each.modId === '*') === isAll)
        ?.modId;
    const isEarly = builtIn.has(mod) || asks('BEFORE', true) !== undefined;
    const isLate = asks('AFTER', true) !== undefined;
    // Naming a mod pins this one to that side of the border, even if the other is absent.
    const [after, before] = [asks('AFTER', false), asks('BEFORE', false)];

    if (isEarly) constrain(unit, earlyEnd, `${modId} is in the early group`, place);
    if (isLate) constrain(lateStart, unit, `${modId} is in the late group`, place);
    if (after !== undefined || !(isEarly || isLate)) {
      const cause = after === undefined ? '' : `, as it says after:${after}`;
      constrain(earlyEnd, unit, `${modId} follows the early group${cause}`, place);
    }
    if (before !== undefined || !(isEarly || isLate)) {
      const cause = before === undefined ? '' : `, as it says before:${before}`;
      constrain(unit, lateStart, `${modId} precedes the late group${cause}`, place);
    }
    for (const dependency of dependencies) {
      const target = targets.get(dependency.modId);
      if (target) constrainBy(dependency, mod, unit, target);
    }
  }
  return [earlyEnd, lateStart, ...units.map(({ unit }) => unit)];
}
