import { ModspecError, type LimitOptions, type SourceText } from '@modspec/core';
import { Fields } from '../mods/fields.js';
import { parseToml } from '../toml/parse-toml.js';
import { fillPlaceholders, findJsonPlaceholders, hasPlaceholder } from './placeholders.js';

/** The files in which a jar can describe its mods. */
export type Format = 'mods.toml' | 'neoforge.mods.toml' | 'mcmod.info';

export const METADATA_PATHS: ReadonlyMap<Format, string> = new Map([
  ['mods.toml', 'META-INF/mods.toml'],
  ['neoforge.mods.toml', 'META-INF/neoforge.mods.toml'],
  ['mcmod.info', 'mcmod.info'],
]);

/** One such file, read as far as is possible before the loader is known. */
export interface Metadata {
  readonly source: SourceText;
  /** The tables of a TOML file, or why it has none. */
  readonly toml?: Fields | ModspecError;
  /** The keys whose values the build has yet to fill, with the offset of each. */
  readonly unfilled: ReadonlyMap<string, number>;
}

export function readMetadata(
  format: Format,
  source: SourceText,
  { isSource, limits }: LimitOptions & { readonly isSource: boolean },
): Metadata {
  if (format === 'mcmod.info') {
    return { source, unfilled: isSource ? findJsonPlaceholders(source.text) : new Map() };
  }
  try {
    const table = parseToml(source, { limits, allowsPlaceholders: isSource });
    const unfilled = isSource ? fillPlaceholders(table) : new Map<string, number>();
    return { source, toml: new Fields(table, source), unfilled };
  } catch (error) {
    if (!(error instanceof ModspecError)) throw error;
    const line = source.lineAt(error.place?.line ?? 0) ?? '';
    const isTemplate = isSource && error.code === 'toml-syntax' && hasPlaceholder(line);
    if (!isTemplate) return { source, toml: error, unfilled: new Map() };
    return { source, unfilled: new Map([['the TOML itself', source.text.indexOf(line)]]) };
  }
}

/** The ids that a file declares, even if the loader would reject it. */
export function declaredIds({ source, toml }: Metadata): string[] {
  if (!(toml instanceof Fields)) {
    // Mods come before dependencies, so the first id in a broken file is most likely its own.
    return /modId"?\s*[=:]\s*["']([\w-]+)/i.exec(source.text)?.slice(1) ?? [];
  }
  const mods = toml.get('mods');
  return (mods?.type === 'array' ? mods.value : [mods]).flatMap((mod) => {
    const id = mod?.type === 'table' ? mod.value.get('modId')?.node : undefined;
    return id?.type === 'string' ? [id.value] : [];
  });
}
