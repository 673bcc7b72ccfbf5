import { gson } from '../json/gson.js';
import { defineRegistryType, type EntryId } from '../registry/registry-type.js';
import type { ExileRegistryType } from '../registry/registry-type.js';
import { LIBRARY_REGISTRY } from './library.js';

export interface RelicType {
  readonly id: EntryId;
  readonly item_id: string | null;
  readonly weight: number;
  /** How many relics of this type count in one map device. */
  readonly max_equipped: number;
}

export const RELIC_TYPE: ExileRegistryType<RelicType> = defineRegistryType({
  ...LIBRARY_REGISTRY,
  name: 'relic_type',
  order: 1,
  // Gson skips this class's initialisers, so a file does not get the defaults that code gets.
  json: gson.object<RelicType>({
    id: gson.text(),
    item_id: gson.text(),
    weight: gson.int(),
    max_equipped: gson.int(),
  }),
  idOf: ({ id }) => id,
  weightOf: ({ weight }) => weight,
});

/** A type as Java code makes it. */
export function createRelicType(fields: Partial<RelicType> & { readonly id: string }): RelicType {
  const { id, item_id = '', weight = 1000, max_equipped = 3 } = fields;
  return { id, item_id, weight, max_equipped };
}
