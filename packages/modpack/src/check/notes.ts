import { listOf } from '@modspec/core';
import type { Jar } from '../folder/jar.js';
import { baseName, type ModSet } from '../folder/mod-set.js';
import { rulesOf, type Game } from '../game.js';
import type { ParsedHints } from '../infer/hints.js';
import type { ModProblem } from '../order/problem.js';

const ANNOTATIONS_UNSEEN =
  'Mods for 1.12 keep their dependencies in class annotations, which modspec does not read: missing mods and the true load order could not be seen, only what mcmod.info says.';
const PLACEHOLDERS_UNCHECKED =
  'Values with unfilled build placeholders, such as ${version}, were not checked: check the built jar.';

/** What was assumed about the game, and how well it is modelled. */
export function notesOnGame(game: Game, hints: ParsedHints): string[] {
  const { loaderName, minecraft } = rulesOf(game);
  const assumed = [
    hints.minecraft === undefined && `Minecraft ${game.minecraft} (--minecraft)`,
    hints.loaderVersion !== game.loader && `${loaderName} ${game.loader} (--loader)`,
    hints.side === undefined && 'a client (--side)',
  ].filter((part) => part !== false);
  const notes = sentence('Assumed', assumed);
  if (game.minecraft === minecraft) return notes;
  const rules = `the rules of ${loaderName} for ${minecraft}`;
  return [...notes, `Minecraft ${game.minecraft} is not modelled, so ${rules} were used.`];
}

/** The files of a set that take no part, or only in part. */
export function notesOnFiles({ jars, notLoaded }: ModSet): string[] {
  const disabled = notLoaded.filter(({ isDisabled }) => isDisabled);
  const deep = notLoaded.filter(({ isDisabled }) => !isDisabled);
  const damaged = jars.filter(({ isDamaged }) => isDamaged);
  const metadata = jars.flatMap((jar) => [...jar.metadata.values()]);
  return [
    ...sentence('Disabled, and so left out:', namesOf(disabled)),
    ...sentence('In a subfolder, and so left out:', namesOf(deep)),
    ...sentence('Unreadable, and so left out:', namesOf(damaged)),
    ...(metadata.some(({ unfilled }) => unfilled.size > 0) ? [PLACEHOLDERS_UNCHECKED] : []),
  ];
}

/** None unless some jars are for Fabric alone, and none for Forge or NeoForge alone. */
export function notesOnFabricPack({ jars }: ModSet): string[] {
  const installed = jars.filter(({ origin }) => origin !== 'bundled');
  if (installed.some(({ metadata, fabric }) => metadata.size > 0 && !fabric)) return [];
  const onlyFabric = installed.filter(({ metadata, fabric }) => metadata.size === 0 && fabric);
  return sentence(
    'For Fabric or Quilt, whose mod lists modspec does not check:',
    namesOf(onlyFabric),
  );
}

export function notesOnAnnotations(modless: readonly Jar[]): string[] {
  const unlisted = modless.filter(({ isDamaged }) => !isDamaged);
  const lead = 'Without a usable mcmod.info, and so left out:';
  return [ANNOTATIONS_UNSEEN, ...sentence(lead, namesOf(unlisted))];
}

export function notesOnNeeds(problems: readonly ModProblem[]): string[] {
  const needed = problems.flatMap((each) =>
    each.code === 'missing-dependency' ? each.dependency : [],
  );
  return sentence('This is not a whole mods folder; the game will also need', [...new Set(needed)]);
}

function namesOf(files: readonly { readonly file: string }[]): string[] {
  return files.map(({ file }) => baseName(file));
}

/** A sentence that ends in some names, if there are any. */
function sentence(lead: string, names: readonly string[]): string[] {
  return names.length === 0 ? [] : [`${lead} ${listOf(names)}.`];
}
