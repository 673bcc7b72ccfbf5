import { ModspecError } from '@modspec/core';
import type { Jar } from '../folder/jar.js';
import { declaredIds, type Format, type Metadata } from '../folder/metadata.js';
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

/** One jar's demands, for each metadata file that it has. */
export type Profile = ReadonlyMap<Format, readonly Demand[]>;

/** Equal demands are one object, as hundreds of mods ask for the same few things. */
export function profilesOf(jars: readonly Jar[]): Profile[] {
  const known = new Map<string, Demand>();
  const share = (demand: Demand): Demand => {
    const key = `${demand.on} ${demand.range.text}`;
    if (!known.has(key)) known.set(key, demand);
    return known.get(key) ?? demand;
  };
  return jars.map(
    ({ metadata }) =>
      new Map([...metadata].map(([format, each]) => [format, demandsOf(each).map(share)])),
  );
}

/** What a file asks of the game, up to its first fault. */
function demandsOf(metadata: Metadata): Demand[] {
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
  const versions = [...new Set(demands)]
    .flatMap(({ range }) => range.intervals)
    .flatMap(({ lower, upper }) => [
      ...(lower ? [lower.inclusive ? lower.version : `${lower.version}.1`] : []),
      ...(upper?.inclusive ? [upper.version] : []),
    ]);
  return [...new Set(versions)].slice(0, MOST_VERSIONS);
}
