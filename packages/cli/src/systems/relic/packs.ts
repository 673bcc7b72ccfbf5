import { countOf, expandArchives, ModspecError, suggestName, type FileTree } from '@modspec/core';
import { openPath } from '@modspec/core/node';
import {
  checkRelicFiles,
  findRelicPacks,
  loadRelicDatabase,
  loadRelicLanguage,
} from '@modspec/relic';
import type {
  ExileRegistryContainer,
  ForcedRoll,
  RelicDatabase,
  RelicLanguage,
  RelicVersion,
} from '@modspec/relic';
import type { Context } from '../../context.js';
import { formatDiagnostic } from '../../output/diagnostics.js';
import { yellow } from '../../output/style.js';

export interface PackFlags extends ForcedRoll {
  readonly realm: RelicVersion;
  readonly lang?: string;
  readonly json?: boolean;
}

export interface OpenedPacks {
  readonly database: RelicDatabase;
  readonly language: RelicLanguage;
  /** Whether a file had an error, so that the results may lack it. */
  readonly hasErrors: boolean;
}

const MOST_ERRORS_SHOWN = 5;
const MOST_IDS_LISTED = 12;

export function openPacks(
  { output, limits }: Context,
  paths: readonly string[],
  flags: PackFlags,
): OpenedPacks {
  const layers = expandArchives(paths.map((path) => openPath(path, { limits })));
  const packs = findRelicPacks(layers.value);
  const { value: database, diagnostics } = loadRelicDatabase(packs, {
    version: flags.realm,
    acceptUnknownSerializers: true,
    limits,
  });
  const locale = flags.lang?.toLowerCase();
  const language = loadRelicLanguage(packs, { locale, limits });
  // The loader never meets a file at a wrong path, but the results lack it all the same.
  const unseen = checkRelicFiles(layers.value, { limits }).diagnostics.filter(
    ({ code }) => code === 'relic/unseen-file',
  );

  const errors = [...layers.diagnostics, ...unseen, ...diagnostics, ...language.diagnostics].filter(
    ({ severity }) => severity === 'error',
  );
  for (const error of errors.slice(0, MOST_ERRORS_SHOWN))
    output.note(`${formatDiagnostic(error)}\n`);
  if (errors.length > MOST_ERRORS_SHOWN) {
    output.note(
      `modspec check shows ${countOf(errors.length - MOST_ERRORS_SHOWN, 'more error')}.\n`,
    );
  }
  if (database.registries.every(({ files }) => files.length === 0)) {
    const hint = 'They lie in data/<namespace>/library_of_exile_relic_affix and the like.';
    throw new ModspecError('no-relic-files', `There is no relic file in ${paths.join(', ')}.`, {
      hint,
    });
  }
  if (database.types.ids().every((id) => id === 'empty')) {
    output.note('These packs define no relic type. Add the jars of the mods that they build on.\n');
  }
  if (locale !== undefined && !hasLocale(packs, locale)) {
    output.note(
      `${yellow('warning')}: No pack has a lang/${locale}.json, so the texts are in English.\n`,
    );
  }
  if (flags.type !== undefined) requireId(database.types, flags.type, 'relic type');
  if (flags.rarity !== undefined) requireId(database.rarities, flags.rarity, 'rarity');

  return { database, language: language.value, hasErrors: errors.length > 0 };
}

/** English needs no file: the tooltips have stand-ins. */
function hasLocale(packs: readonly FileTree[], locale: string): boolean {
  const isOfLocale = (path: string): boolean => path.endsWith(`/lang/${locale}.json`);
  return locale === 'en_us' || packs.some(({ paths }) => paths.some(isOfLocale));
}

/** The game would take the fallback for a mistyped id, which nobody wants of a command. */
export function requireId(
  registry: ExileRegistryContainer<unknown>,
  id: string,
  what: string,
): void {
  if (registry.find(id) !== undefined) return;
  const ids = registry.ids().filter((each): each is string => !!each && each !== 'empty');
  const meant = suggestName(id, ids) ?? ids.find((each) => each.endsWith(`:${id}`));
  const choices =
    ids.slice(0, MOST_IDS_LISTED).join(', ') + (ids.length > MOST_IDS_LISTED ? ', …' : '.');
  const hint = meant
    ? `Did you mean "${meant}"?`
    : ids.length > 0
      ? `There are ${choices}`
      : undefined;
  throw new ModspecError('unknown-id', `"${id}" is no ${what} of these packs.`, { hint });
}
