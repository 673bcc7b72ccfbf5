import { ModspecError, type LimitOptions, type SourceText } from '@modspec/core';
import { parseDependencyString } from './legacy-dependencies.js';
import { parseMcmodInfo, type McmodEntry } from './mcmod-info.js';
import type { ModFile } from './mod-file.js';

/** The values of a 1.12 mod's `@Mod` annotation. */
export interface ModAnnotation {
  readonly modId: string;
  /** The default is the version in `mcmod.info`, or else `1.0`. */
  readonly version?: string;
  /** Such as `required-after:forge@[14.23.5,);after:jei`. */
  readonly dependencies?: string;
  /** Lets `mcmod.info` replace `dependencies`, if its entry says `useDependencyInformation`. */
  readonly useMetadata?: boolean;
}

export interface ModAnnotationOptions extends LimitOptions {
  /** The jar's `mcmod.info`. As in the game, one that is no JSON counts as empty. */
  readonly mcmodInfo?: SourceText | string;
}

/**
 * Reads a 1.12 mod.
 * @throws ModspecError `invalid-dependencies`.
 */
export function parseModAnnotation(
  annotation: ModAnnotation,
  options: ModAnnotationOptions = {},
): ModFile {
  const { modId, useMetadata = false } = annotation;
  const entry = readEntries(options, useMetadata).findLast((each) => each.modId === modId);
  const dependencies =
    (useMetadata ? entry?.dependencies : undefined) ??
    parseDependencyString(annotation.dependencies ?? '');
  const version = annotation.version || entry?.version || '1.0';
  return { mods: [{ modId, version, displayName: entry?.displayName, dependencies }] };
}

function readEntries({ mcmodInfo, limits }: ModAnnotationOptions, isUsed: boolean): McmodEntry[] {
  try {
    return mcmodInfo === undefined ? [] : parseMcmodInfo(mcmodInfo, { limits });
  } catch (error) {
    const code = error instanceof ModspecError ? error.code : undefined;
    if (code === 'invalid-json' || (code === 'invalid-dependencies' && !isUsed)) return [];
    throw error;
  }
}
