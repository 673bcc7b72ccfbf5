import { getMember, jsonAsText, ModspecError, parseJson } from '@modspec/core';
import type { JsonNode, LimitOptions, Place, SourceText } from '@modspec/core';
import { toSource } from '../toml/parse-toml.js';
import { parseTarget } from './legacy-dependencies.js';
import type { Dependency } from './mod-file.js';

/** One mod of an `mcmod.info`. */
export interface McmodEntry {
  readonly modId: string;
  readonly version: string | undefined;
  readonly displayName: string | undefined;
  /** Undefined unless the entry says `useDependencyInformation`. */
  readonly dependencies: readonly Dependency[] | undefined;
  readonly place: Place;
}

const DEPENDENCY_LISTS = [
  { key: 'requiredMods', type: 'required', ordering: 'NONE' },
  { key: 'dependencies', type: 'optional', ordering: 'AFTER' },
  { key: 'dependants', type: 'optional', ordering: 'BEFORE' },
] as const;

/**
 * Reads the `mcmod.info` of a 1.12 mod.
 * @throws ModspecError `invalid-json` or `invalid-dependencies`.
 */
export function parseMcmodInfo(json: SourceText | string, options?: LimitOptions): McmodEntry[] {
  const source = toSource(json);
  const { root } = parseJson(source, options);
  return itemsOf(getMember(root, 'modList') ?? root).flatMap((entry) => {
    const modId = jsonAsText(getMember(entry, 'modid'));
    if (modId === undefined) return [];
    const isUsed =
      jsonAsText(getMember(entry, 'useDependencyInformation'))?.toLowerCase() === 'true';
    return {
      modId,
      version: jsonAsText(getMember(entry, 'version')),
      displayName: jsonAsText(getMember(entry, 'name')),
      dependencies: isUsed ? readDependencies(entry, source) : undefined,
      place: source.placeAt(entry.offset),
    };
  });
}

function readDependencies(entry: JsonNode, source: SourceText): Dependency[] {
  return DEPENDENCY_LISTS.flatMap(({ key, type, ordering }) =>
    itemsOf(getMember(entry, key)).map((item): Dependency => {
      const place = source.placeAt(item.offset);
      try {
        return { ...parseTarget(jsonAsText(item) ?? ''), type, ordering, side: 'BOTH', place };
      } catch (error) {
        if (!(error instanceof ModspecError)) throw error;
        throw new ModspecError(error.code, error.reason, { place, hint: error.hint });
      }
    }),
  );
}

function itemsOf(node: JsonNode | undefined): readonly JsonNode[] {
  return node?.type === 'array' ? node.items : [];
}
