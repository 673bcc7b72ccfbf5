import { ExileKeyHolder } from '../registry/keys.js';
import type { ExileRegistryType } from '../registry/registry-type.js';
import { createRelicAffix, RELIC_AFFIX } from './affix.js';
import { createMapContent, MAP_CONTENT } from './map-content.js';
import { BUILT_IN_RARITIES, RELIC_RARITY } from './rarity.js';
import { createRelicType, RELIC_TYPE } from './relic-type.js';
import { createRelicStat, RELIC_STAT } from './stat.js';

export const RELIC_REGISTRY_TYPES: readonly ExileRegistryType<unknown>[] = [
  MAP_CONTENT,
  RELIC_STAT,
  RELIC_TYPE,
  RELIC_AFFIX,
  RELIC_RARITY,
];

/** What the library itself registers from code. */
export function builtInEntries(): ExileKeyHolder<unknown>[] {
  const id = 'empty';
  return [
    new ExileKeyHolder(MAP_CONTENT, [
      createMapContent({ id, weight: 0, min_blocks: 0, max_blocks: 0 }),
    ]),
    new ExileKeyHolder(RELIC_STAT, [createRelicStat({ id, serializer: 'empty' })]),
    new ExileKeyHolder(RELIC_TYPE, [createRelicType({ id, weight: 0 })]),
    new ExileKeyHolder(RELIC_AFFIX, [createRelicAffix({ id })]),
    new ExileKeyHolder(RELIC_RARITY, BUILT_IN_RARITIES),
  ];
}
