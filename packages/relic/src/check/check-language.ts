import { countOf, listOf, type FileTree, type LimitOptions } from '@modspec/core';
import { BUILT_IN_RARITIES } from '../content/rarity.js';
import type { RelicDatabase } from '../database/relic-database.js';
import type { ExileRegistryContainer } from '../registry/container.js';
import type { DataFile } from '../registry/data-file.js';
import { languageKey } from '../text/labels.js';
import { DEFAULT_LOCALE, localeOf, readLocale } from '../text/language.js';
import type { RelicDiagnostics } from './catalog.js';
import { fileEntries, idPath, type Subject } from './subject.js';

interface NeededText {
  readonly key: string;
  readonly file: DataFile;
  readonly path: string;
}

interface LanguageCheckOptions extends LimitOptions {
  readonly lacksMods: boolean;
}

/** Finds stats, types and rarities without a text. */
export function checkLanguage(
  { database, diagnostics }: Subject,
  packs: readonly FileTree[],
  options: LanguageCheckOptions,
): void {
  const needed = findNeededTexts(database);
  if (needed.length === 0) return;
  const english = new Map(
    packs.flatMap((pack) => [...readLocale(pack, DEFAULT_LOCALE, options, diagnostics)]),
  );
  const covered = new Set([...english.keys()].map(registryOf));
  const missing = needed.filter(({ key }) => !english.has(key));

  for (const { key, file, path } of missing.filter((each) => covered.has(registryOf(each.key)))) {
    diagnostics.add('relic/missing-text', file.placeOf(path), {
      message: `No ${DEFAULT_LOCALE}.json has a text for "${file.id}", so its tooltip shows the bare key.`,
      hint: `Add the key "${key}".`,
    });
  }
  // Where a whole registry has no texts, they are probably in a jar or resource pack not given.
  const unseen = missing.filter(({ key }) => !covered.has(registryOf(key)));
  const [first] = unseen;
  if (first) {
    diagnostics.add('relic/missing-text', first.file.placeOf(first.path), {
      message: `No ${DEFAULT_LOCALE}.json here has ${listOf(unseen.map(({ key }) => key))}. Without a text, a tooltip shows the bare key.`,
      hint: `Add the jar or resource pack that has them, or write them in assets/<namespace>/lang/${DEFAULT_LOCALE}.json.`,
      severity: options.lacksMods ? 'info' : 'warning',
    });
  }
  checkTranslations(
    needed.filter(({ key }) => english.has(key)),
    packs,
    options,
    diagnostics,
  );
}

function registryOf(key: string): string | undefined {
  return key.split('.')[1];
}

function findNeededTexts({ stats, types, rarities }: RelicDatabase): NeededText[] {
  function neededBy<Entry>(
    registry: ExileRegistryContainer<Entry>,
    endings: (entry: Entry) => readonly string[],
  ): NeededText[] {
    return fileEntries(registry)
      .filter(({ file }) => file.id)
      .flatMap(({ entry, file }) =>
        endings(entry).map((ending) => ({
          key: languageKey(registry.type, entry) + ending,
          file,
          path: idPath(registry),
        })),
      );
  }
  const builtIn = new Set(BUILT_IN_RARITIES.map(({ base_data }) => base_data.id));
  return [
    ...neededBy(stats, ({ serializer }) =>
      serializer === 'guarantee_content' ? ['', '.guaranteed'] : [''],
    ),
    ...neededBy(types, () => ['']),
    ...neededBy(rarities, ({ base_data }) => (builtIn.has(base_data.id) ? [] : [''])),
  ];
}

/** A pack that translates some relic texts is taken to mean all of its own. */
function checkTranslations(
  needed: readonly NeededText[],
  packs: readonly FileTree[],
  options: LimitOptions,
  diagnostics: RelicDiagnostics,
): void {
  for (const pack of packs) {
    const own = needed.filter(({ file }) => file.pack === pack.name).map(({ key }) => key);
    for (const path of own.length > 0 ? pack.paths : []) {
      const locale = localeOf(path);
      if (locale === undefined || locale === DEFAULT_LOCALE) continue;
      const texts = readLocale(pack, locale, options, diagnostics);
      const gaps = own.filter((key) => !texts.has(key));
      if (gaps.length === 0 || texts.size === 0) continue;
      diagnostics.add(
        'relic/missing-text',
        { file: pack.locate(path), line: 1 },
        {
          message: `${locale} lacks ${listOf(gaps)}, so the game shows English there.`,
          hint: `Translate ${countOf(gaps.length, 'more key')}.`,
        },
      );
    }
  }
}
