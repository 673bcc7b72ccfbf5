import type { Game } from '../game.js';
import type { ModFile, ModInfo } from '../mods/mod-file.js';
import { compareVersions } from '../versions/compare.js';
import { hashOrder } from './hash-order.js';
import type { ModProblem } from './problem.js';

/** Of files with the same first mod, the one with the highest version; all in the base order. */
export function keepNewest(files: readonly ModFile[], game: Game): ModFile[] {
  const newest = new Map<string, ModFile>();
  for (const file of files) {
    const [{ modId, version }] = file.mods;
    const rival = newest.get(modId)?.mods[0];
    if (!rival || compareVersions(version, rival.version, game) > 0) newest.set(modId, file);
  }
  return hashOrder(files.map(({ mods }) => mods[0].modId)).flatMap((id) => newest.get(id) ?? []);
}

export function findDuplicates(mods: readonly ModInfo[]): ModProblem[] {
  const firsts = new Map<string, ModInfo>();
  return mods.flatMap((mod) => {
    const first = firsts.get(mod.modId);
    if (!first) {
      firsts.set(mod.modId, mod);
      return [];
    }
    const other = (mod.place && first.place?.file) ?? 'another file';
    const isSameFile = other === mod.place?.file;
    return {
      code: 'duplicate-mod',
      mod: mod.modId,
      message: `${mod.modId} is also declared ${isSameFile ? 'earlier in this file' : `in ${other}`}.`,
      hint: 'Remove one of the two.',
      place: mod.place ?? first.place,
    };
  });
}
