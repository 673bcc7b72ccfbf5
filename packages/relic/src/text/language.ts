import {
  describeEncoding,
  DiagnosticList,
  jsonAsText,
  ModspecError,
  parseJson,
} from '@modspec/core';
import type { FileTree, LimitOptions, Loaded, SourceText } from '@modspec/core';
import { RELIC_DIAGNOSTICS, type RelicDiagnostics } from '../check/catalog.js';

/** Texts by their language key. */
export type RelicLanguage = ReadonlyMap<string, string>;

export interface LanguageOptions extends LimitOptions {
  /** Such as `zh_cn`. As in the game, `en_us` fills its gaps. */
  readonly locale?: string;
}

export const DEFAULT_LOCALE = 'en_us';

const LANGUAGE_PATH = /^assets\/[a-z0-9_.-]+\/lang\/([a-z0-9_]+)\.json$/;
const RELIC_KEY = /(?:library_of_exile\.|dungeon_realm\.words\.)relic_/;
const LINE_WITH_TEXT = /^\s*"([^"\n]*)"\s*:\s*"(.*)"/gm;

/** The locale of a language file's path. */
export function localeOf(path: string): string | undefined {
  return path.startsWith('assets/') ? LANGUAGE_PATH.exec(path)?.[1] : undefined;
}

/** Reads the texts about relics from the packs' language files, the last pack on top. */
export function loadRelicLanguage(
  packs: readonly FileTree[],
  options: LanguageOptions = {},
): Loaded<RelicLanguage> {
  const diagnostics = new DiagnosticList(RELIC_DIAGNOSTICS);
  const locales = new Set([DEFAULT_LOCALE, options.locale ?? DEFAULT_LOCALE]);
  const texts = [...locales].flatMap((locale) =>
    packs.flatMap((pack) => [...readLocale(pack, locale, options, diagnostics)]),
  );
  return { value: new Map(texts), diagnostics: diagnostics.toArray() };
}

/** One pack's texts in one language, from all its namespaces. */
export function readLocale(
  pack: FileTree,
  locale: string,
  options: LimitOptions,
  diagnostics: RelicDiagnostics,
): RelicLanguage {
  const texts = pack.paths
    .filter((path) => localeOf(path) === locale)
    .flatMap((path) => diagnostics.readText(pack, path) ?? [])
    .filter(({ text }) => RELIC_KEY.test(text))
    .filter((source) => checkEncoding(source, diagnostics))
    .flatMap((source) => readTexts(source, options));
  return new Map(texts.filter(([key]) => RELIC_KEY.test(key)));
}

/** Whether the game, which reads only UTF-8, gets any text out of the file. */
function checkEncoding({ encoding, file }: SourceText, diagnostics: RelicDiagnostics): boolean {
  if (encoding === 'utf-8') return true;
  const isLegible = encoding === 'code-page';
  const effect = isLegible ? 'garbles every letter outside ASCII' : 'finds no text in it';
  diagnostics.add(
    isLegible ? 'relic/missing-text' : 'relic/unreadable',
    { file, line: 1 },
    {
      message: `The file is saved as ${describeEncoding(encoding)}, so the game ${effect}.`,
      hint: 'Save it as UTF-8.',
    },
  );
  return isLegible;
}

function readTexts(source: SourceText, options: LimitOptions): (readonly [string, string])[] {
  try {
    const { root } = parseJson(source, options);
    const members = root.type === 'object' ? [...root.members] : [];
    return members.map(([key, { value }]) => [key, jsonAsText(value) ?? '']);
  } catch (error) {
    if (!(error instanceof ModspecError)) throw error;
    // Minecraft reads language files leniently, comments and all.
    return [...source.text.matchAll(LINE_WITH_TEXT)].map(([, key = '', text = '']) => [key, text]);
  }
}

/** Fills in `%s`, `%1$s` and `%%`, and drops colour codes. */
export function fillText(template: string, values: readonly string[]): string {
  let next = 0;
  return template
    .replaceAll(/§./g, '')
    .replaceAll(/%(?:(\d+)\$)?([sd%])/g, (match, position?: string, letter?: string) => {
      if (letter === '%') return '%';
      return values[position === undefined ? next++ : Number(position) - 1] ?? match;
    });
}
