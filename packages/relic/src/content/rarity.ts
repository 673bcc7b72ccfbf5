import type { JsonField } from '../json/form.js';
import { gson } from '../json/gson.js';
import { defineRegistryType, type EntryId } from '../registry/registry-type.js';
import type { ExileRegistryType } from '../registry/registry-type.js';
import { LIBRARY_REGISTRY } from './library.js';

export interface RarityBaseData {
  readonly id: EntryId;
  readonly text_format: string | null;
  readonly tier: number;
  readonly weight: number;
}

export interface RelicRarity {
  readonly base_data: RarityBaseData;
  /** How many affixes a relic gets, besides its implicit. */
  readonly affixes: number;
  readonly min_affix_percent: number;
  readonly max_affix_percent: number;
  readonly max_uses: number;
}

const COMMON: RarityBaseData = { id: 'common', text_format: 'GRAY', tier: 0, weight: 5000 };

const BASE_DATA = gson.object<RarityBaseData>({
  id: gson.text(),
  text_format: gson.text(),
  tier: gson.int(),
  weight: gson.int(),
});

export const RELIC_RARITY: ExileRegistryType<RelicRarity> = defineRegistryType({
  ...LIBRARY_REGISTRY,
  name: 'relic_rarity',
  order: 3,
  fallback: 'common',
  json: gson.object<RelicRarity>({
    // The loader stops at a null `idHolder`, so no entry has one.
    base_data: gson.nested(BASE_DATA, COMMON) as JsonField<RarityBaseData>,
    affixes: gson.int(),
    min_affix_percent: gson.int(),
    max_affix_percent: gson.int(100),
    max_uses: gson.int(1),
  }),
  idHolder: 'base_data',
  idOf: ({ base_data }) => base_data.id,
  weightOf: ({ base_data }) => base_data.weight,
});

/** A rarity as Java code makes it. */
export function createRelicRarity(
  fields: Partial<Omit<RelicRarity, 'base_data'>> & {
    readonly base_data?: Partial<RarityBaseData>;
  },
): RelicRarity {
  const { affixes = 0, min_affix_percent = 0, max_affix_percent = 100, max_uses = 1 } = fields;
  const base_data = { ...COMMON, ...fields.base_data };
  return { base_data, affixes, min_affix_percent, max_affix_percent, max_uses };
}

export const BUILT_IN_RARITIES: readonly RelicRarity[] = (
  [
    ['common', 'GRAY', 5000, 1, 0, 25],
    ['uncommon', 'GREEN', 2500, 1, 5, 50],
    ['rare', 'AQUA', 1000, 1, 10, 65],
    ['epic', 'LIGHT_PURPLE', 750, 2, 15, 80],
    ['legendary', 'GOLD', 250, 2, 20, 100],
    ['mythic', 'DARK_PURPLE', 100, 3, 25, 100],
  ] as const
).map(([id, text_format, weight, affixes, min_affix_percent, max_affix_percent], tier) => ({
  base_data: { id, text_format, tier, weight },
  affixes,
  min_affix_percent,
  max_affix_percent,
  max_uses: 3,
}));
