import { ModspecError } from '@modspec/core';
import { declaredIds, type Metadata } from '../folder/metadata.js';
import { Fields } from '../mods/fields.js';
import type { VersionRange } from '../versions/range.js';

/** A range in which a mod wants the game, the loader or the loader's built-in language. */
export interface Demand {
  readonly on: 'minecraft' | 'forge' | 'neoforge' | 'javafml';
  readonly range: VersionRange;
}

const PLATFORM = ['minecraft', 'forge', 'neoforge'] as const;
/** Each is tried against every range. Real packs name a few dozen. */
const MOST_VERSIONS = 200;

/** What a file asks of the game, up to its first fault. */
export function demandsOf(metadata: Metadata): Demand[] {
  const { toml } = metadata;
  const demands: Demand[] = [];
  if (!(toml instanceof Fields)) return demands;
  try {
    const isBuiltIn = /^(java|lowcode)fml$/.test(toml.string('modLoader') ?? '');
    const languageRange = isBuiltIn && toml.range('loaderVersion', {});
    if (languageRange) demands.push({ on: 'javafml', range: languageRange });
    for (const id of new Set(declaredIds(metadata))) {
      for (const table of toml.table('dependencies')?.tables(id) ?? []) {
        const on = PLATFORM.find((each) => each === table.string('modId'));
        const range = on && table.range('versionRange', {});
        if (range && !/incompatible|discouraged/i.test(table.string('type') ?? '')) {
          demands.push({ on, range });
        }
      }
    }
  } catch (error) {
    if (!(error instanceof ModspecError)) throw error;
  }
  return demands;
}

/** The versions that ranges name, and one just past each that they exclude. */
export function versionsNear(demands: readonly Demand[]): string[] {
  const versions = demands
    .flatMap(({ range }) => range.intervals)
    .flatMap(({ lower, upper }) => [
      ...(lower ? [lower.inclusive ? lower.version : `${lower.version}.1`] : []),
      ...(upper?.inclusive ? [upper.version] : []),
    ]);
  return [...new Set(versions)].slice(0, MOST_VERSIONS);
}
