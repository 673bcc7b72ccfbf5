import { toFloat } from '@modspec/core';
import { gson } from '../json/gson.js';
import { defineRegistryType, type EntryId } from '../registry/registry-type.js';
import type { ExileRegistryType } from '../registry/registry-type.js';
import { LIBRARY_REGISTRY } from './library.js';

/** A stat with its values at 0% and at 100%. */
export interface RelicMod {
  readonly min: number;
  readonly max: number;
  readonly stat: EntryId;
}

export interface RelicAffix {
  readonly id: EntryId;
  readonly weight: number;
  /** For an implicit affix, `""` means every type. */
  readonly relic_type: EntryId;
  readonly implicit: boolean;
  readonly mods: readonly (RelicMod | null)[] | null;
}

const MOD = gson.object<RelicMod>({ min: gson.float(), max: gson.float(), stat: gson.text() });

export const RELIC_AFFIX: ExileRegistryType<RelicAffix> = defineRegistryType({
  ...LIBRARY_REGISTRY,
  name: 'relic_affix',
  order: 2,
  json: gson.object<RelicAffix>({
    id: gson.text(),
    weight: gson.int(),
    relic_type: gson.text(),
    implicit: gson.boolean(),
    mods: gson.list(gson.nested(MOD)),
  }),
  idOf: ({ id }) => id,
  weightOf: ({ weight }) => weight,
});

/** An affix as Java code makes it. */
export function createRelicAffix(
  fields: Partial<RelicAffix> & { readonly id: string },
): RelicAffix {
  const { id, weight = 1000, relic_type = '', implicit = false, mods = [] } = fields;
  const inFloats = mods?.map(
    (mod) => mod && { min: toFloat(mod.min), max: toFloat(mod.max), stat: mod.stat },
  );
  return { id, weight, relic_type, implicit, mods: inFloats ?? null };
}
