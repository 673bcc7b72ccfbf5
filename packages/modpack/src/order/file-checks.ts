import { accepts, majorOf, rulesOf, type Game } from '../game.js';
import type { ModFile } from '../mods/mod-file.js';
import type { ModProblem } from './problem.js';

/** Whether the loader has the language that a file asks for. */
export function checkLanguage(
  { language, mods: [{ modId }] }: ModFile,
  game: Game,
  installed: readonly string[],
): ModProblem | undefined {
  const { languages } = rulesOf(game);
  if (!language || !languages) return undefined;
  const { name, versionRange, place } = language;
  const about = { code: 'wrong-language', mod: modId, place } as const;
  if (!languages.includes(name)) {
    if (installed.includes(name)) return undefined;
    const message = `${modId} needs the language loader "${name}", which is not installed.`;
    return { ...about, message, hint: `Add the mod that provides it, or write "javafml".` };
  }
  const major = majorOf(game.loader);
  if (accepts(game, versionRange, name, major)) return undefined;
  const message = `${modId} is made for another Forge (${versionRange.describe()}), and this is Forge ${major}.`;
  return { ...about, message, hint: `Use a build of ${modId} for Minecraft ${game.minecraft}.` };
}

export function checkLicense({ license, mods: [mod] }: ModFile): ModProblem | undefined {
  if (license) return undefined;
  return {
    code: 'missing-license',
    mod: mod.modId,
    message: `The file of ${mod.modId} names no license.`,
    hint: 'Add one above the first table, such as license="All rights reserved".',
    place: mod.place && { file: mod.place.file },
  };
}
