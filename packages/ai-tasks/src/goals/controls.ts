import { rulesOf, type AiTasksVersion } from '../versions.js';
import { toMask, type Flag } from './flags.js';

/** What a goal, its declaration and a change to it have in common. */
export interface Controls {
  readonly mutex?: number;
  readonly flags?: readonly Flag[];
}

/** The controls that count in a version, as bits. */
export function controlMask({ mutex = 0, flags }: Controls, version: AiTasksVersion): number {
  return rulesOf(version).controls === 'mutex' ? mutex : toMask(flags);
}

/** Finds controls that are given only in the form that a version would pass over in silence. */
export function findForeignControls(
  { mutex, flags }: Controls,
  version: AiTasksVersion,
): { key: keyof Controls; reason: string } | undefined {
  if (rulesOf(version).controls === 'mutex') {
    if (mutex !== undefined || !flags?.length) return undefined;
    return { key: 'flags', reason: `Minecraft ${version} has "mutex" bits, not "flags"` };
  }
  if (flags !== undefined || !mutex) return undefined;
  return { key: 'mutex', reason: `Minecraft ${version} has "flags", not "mutex" bits` };
}
