import { baseName, type ModSet } from '../folder/mod-set.js';
import type { ModProblem } from '../order/problem.js';
import type { SortedMods } from '../order/sort-mods.js';
import type { Code, Diagnostics } from './catalog.js';
import type { ModJar } from './read-files.js';

/** Habits that only a mod's author can change, and that harm no pack that loads. */
const AUTHORS_CONCERNS: readonly Code[] = [
  'modpack/bare-range',
  'modpack/game-version-prefix',
  'modpack/unordered-dependency',
];

/** Reports the jars that give way to another, and the lints of the rest. */
export function reportFiles(
  set: ModSet,
  modJars: readonly ModJar[],
  sorted: SortedMods,
  problems: readonly ModProblem[],
  diagnostics: Diagnostics,
): void {
  const superseded = new Set(sorted.superseded);
  const kept = new Map(
    modJars
      .filter(({ file }) => !superseded.has(file))
      .map((each) => [each.file.mods[0].modId, each]),
  );
  const atFault = new Set(
    problems.filter(({ code }) => code === 'wrong-version').map(({ place }) => place),
  );

  for (const { jar, file, lints } of modJars) {
    const [{ modId, version }] = file.mods;
    const winner = kept.get(modId);
    if (superseded.has(file)) {
      if (jar.origin === 'bundled' || !winner) continue;
      const message = `The game ignores this jar, with ${modId} ${version}, for ${baseName(winner.jar.file)}, with ${winner.file.mods[0].version}.`;
      diagnostics.add(
        'modpack/superseded-file',
        { file: jar.file },
        { message, hint: 'Delete one of the two.' },
      );
      continue;
    }
    const isOthersWork = jar.origin !== 'source' && jar.file !== set.name;
    for (const { code, place, about, ...finding } of lints) {
      if (about && atFault.has(about)) continue;
      const severity = isOthersWork && AUTHORS_CONCERNS.includes(code) ? 'info' : undefined;
      diagnostics.add(code, place, { ...finding, severity });
    }
  }
}
