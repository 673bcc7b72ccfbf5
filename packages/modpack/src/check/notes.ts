import { countOf } from '@modspec/core';
import { baseName, type ModSet } from '../folder/mod-set.js';
import { rulesOf, type Game } from '../game.js';
import type { ParsedHints } from '../infer/hints.js';

const MOST_NAMES = 4;

/** What was assumed about the game, and how well it is modelled. */
export function notesOnGame(game: Game, hints: ParsedHints): string[] {
  const rules = rulesOf(game);
  const assumed = [
    hints.minecraft === undefined && `Minecraft ${game.minecraft} (--minecraft)`,
    hints.loaderVersion !== game.loader && `${rules.loaderName} ${game.loader} (--loader)`,
    hints.side === undefined && 'a client (--side)',
  ];
  return [
    ...sentence(
      assumed.filter((part) => part !== false),
      (list) => `Assumed ${list}.`,
    ),
    ...(game.minecraft === rules.minecraft
      ? []
      : [
          `Minecraft ${game.minecraft} is not modelled, so the rules of ${rules.loaderName} for ${rules.minecraft} were used.`,
        ]),
    ...(game.version === '1.12.2'
      ? [
          'Mods for 1.12 keep their dependencies in class annotations, which modspec does not read: missing mods and the true load order could not be seen, only what mcmod.info says.',
        ]
      : []),
  ];
}

/** The files of a set that take no part, or only in part. */
export function notesOnFiles({ jars, notLoaded }: ModSet): string[] {
  const names = (files: readonly { readonly file: string }[]): string[] =>
    files.map(({ file }) => baseName(file));
  const hasPlaceholders = jars.some(({ metadata }) =>
    [...metadata.values()].some(({ unfilled }) => unfilled.size > 0),
  );
  return [
    ...sentence(
      names(notLoaded.filter(({ isDisabled }) => isDisabled)),
      (list) => `Disabled, and so left out: ${list}.`,
    ),
    ...sentence(
      names(notLoaded.filter(({ isDisabled }) => !isDisabled)),
      (list) => `In a subfolder, and so left out: ${list}.`,
    ),
    ...sentence(
      names(jars.filter(({ isDamaged }) => isDamaged)),
      (list) => `The mods in ${list} could not be seen.`,
    ),
    ...(hasPlaceholders
      ? [
          'Values with unfilled build placeholders, such as ${version}, were not checked: check the built jar.',
        ]
      : []),
  ];
}

/** A sentence about some names, if there are any. */
export function sentence(names: readonly string[], say: (list: string) => string): string[] {
  const shown =
    names.length > MOST_NAMES
      ? [...names.slice(0, MOST_NAMES - 1), countOf(names.length - MOST_NAMES + 1, 'other')]
      : names;
  const list = [shown.slice(0, -1).join(', '), shown.at(-1)].filter(Boolean).join(' and ');
  return names.length > 0 ? [say(list)] : [];
}
