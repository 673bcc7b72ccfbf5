import { rulesOf, type Game } from '../game.js';
import type { ModFile, ModInfo } from '../mods/mod-file.js';
import { constrainBy, createUnit, type Unit } from './graph.js';

/** The constraints of Forge from 1.13 on, and of NeoForge. They apply whatever the side. */
export function constrainFiles(files: readonly ModFile[], game: Game): Unit[] {
  const { orders, findsOnlyFirstMods } = rulesOf(game);
  const units = files
    .flatMap<readonly ModInfo[]>(({ mods }) =>
      orders === 'mods' ? mods.map((mod) => [mod]) : [mods],
    )
    .map(createUnit);
  const targets = new Map<string, Unit>();
  for (const unit of units) {
    for (const mod of findsOnlyFirstMods ? unit.mods.slice(0, 1) : unit.mods) {
      targets.set(mod.modId, unit);
    }
  }
  for (const unit of units) {
    for (const mod of unit.mods) {
      for (const dependency of mod.dependencies) {
        const target = targets.get(dependency.modId);
        if (target && target !== unit) constrainBy(dependency, mod, unit, target);
      }
    }
  }
  return units;
}
