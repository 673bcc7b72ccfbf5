import { memoryTree } from '@modspec/core';
import { loadRelicDatabase, type RelicDatabaseOptions } from './index.js';

export type Files = Record<string, string | Uint8Array>;

export function file(
  registry: string,
  name: string,
  content: object | string,
  namespace = 'test',
): Files {
  const text = typeof content === 'string' ? content : JSON.stringify(content, undefined, 2);
  return { [`data/${namespace}/library_of_exile_${registry}/${name}.json`]: text };
}

export const type = (id: string, fields = {}) =>
  file('relic_type', id, { id, item_id: 'test:relic', weight: 1000, max_equipped: 2, ...fields });

export const stat = (id: string, fields = {}) =>
  file('relic_stat', id, {
    id,
    serializer: 'manual_stat',
    is_percent: true,
    min: 0,
    max: 100,
    base: 0,
    ...fields,
  });

export const affix = (id: string, fields = {}) =>
  file('relic_affix', id, {
    id,
    weight: 1000,
    relic_type: 'ring',
    implicit: false,
    mods: [{ stat: 'luck', min: 10, max: 30 }],
    ...fields,
  });

export const rarity = (id: string, fields = {}, baseData = {}) =>
  file(
    'relic_rarity',
    id,
    {
      base_data: { id, text_format: 'RED', tier: 6, weight: 400, ...baseData },
      affixes: 1,
      min_affix_percent: 0,
      max_affix_percent: 100,
      max_uses: 3,
      ...fields,
    },
    'library_of_exile',
  );

export const content = (id: string, fields = {}) =>
  file('map_content', id, {
    id,
    weight: 1000,
    block_id: 'test:block',
    min_blocks: 1,
    max_blocks: 1,
    always_spawn: false,
    ...fields,
  });

export const texts = (entries: Record<string, string>, locale = 'en_us'): Files => ({
  [`assets/test/lang/${locale}.json`]: JSON.stringify(
    Object.fromEntries(
      Object.entries(entries).map(([key, text]) => [`library_of_exile.${key}`, text]),
    ),
  ),
});

/** A complete pack without a mistake. */
export const RINGS: Files = {
  ...type('ring'),
  ...stat('luck'),
  ...affix('a'),
  ...affix('b'),
  ...affix('c'),
  ...texts({ 'relic_type.ring': 'Ring', 'relic_stat.luck': '%1$s Luck' }),
};

export const pack = (...parts: Files[]) => memoryTree(Object.assign({}, ...parts) as Files);

export const databaseOf = (parts: Files[], options?: RelicDatabaseOptions) =>
  loadRelicDatabase([pack(...parts)], options).value;
