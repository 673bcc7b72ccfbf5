import { gson } from '../json/gson.js';
import { defineRegistryType, type EntryId } from '../registry/registry-type.js';
import type { ExileRegistryType } from '../registry/registry-type.js';
import { LIBRARY_REGISTRY } from './library.js';

/** Something that a map can hold, such as an obelisk. */
export interface MapContent {
  readonly weight: number;
  readonly id: EntryId;
  readonly block_id: string | null;
  readonly min_blocks: number;
  readonly max_blocks: number;
  readonly always_spawn: boolean;
}

export const MAP_CONTENT: ExileRegistryType<MapContent> = defineRegistryType({
  ...LIBRARY_REGISTRY,
  name: 'map_content',
  order: 0,
  json: gson.object<MapContent>({
    weight: gson.int(1000),
    id: gson.text(''),
    block_id: gson.text(''),
    min_blocks: gson.int(1),
    max_blocks: gson.int(1),
    always_spawn: gson.boolean(),
  }),
  idOf: ({ id }) => id,
  weightOf: ({ weight }) => weight,
});

/** A map content as Java code makes it. */
export function createMapContent(fields: Partial<MapContent>): MapContent {
  const { weight = 1000, id = '', block_id = '', always_spawn = false } = fields;
  const { min_blocks = 1, max_blocks = 1 } = fields;
  return { weight, id, block_id, min_blocks, max_blocks, always_spawn };
}
