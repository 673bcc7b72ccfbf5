import type { KeyType } from '../keys/key-table.js';
import type { CapacitorKey } from '../keys/keys.js';

export interface LootEntry {
  readonly name: KeyType | CapacitorKey;
  readonly weight: number;
  /** Its part of the capacitor's name. */
  readonly word: string;
}

/** What a loot capacitor can be good at, in the order in which the game picks and combines. */
export const LOOT_ENTRIES: readonly LootEntry[] = [
  { name: 'energy_intake', weight: 20, word: 'Hungry' },
  { name: 'energy_buffer', weight: 20, word: 'Insatiable' },
  { name: 'enderio:block_alloy_smelter/use', weight: 10, word: 'Smelting' },
  { name: 'area', weight: 5, word: 'Big' },
  { name: 'enderio:block_farm_station/bonus_size', weight: 10, word: 'Planting' },
  { name: 'enderio:block_stirling_generator/gen', weight: 10, word: 'Hot' },
  { name: 'enderio:block_powered_spawner/speed', weight: 5, word: 'Villainous' },
  { name: 'enderio:block_sag_mill/use', weight: 15, word: 'Crushed' },
  { name: 'enderio:block_slice_and_splice/use', weight: 5, word: 'Clean Cut' },
  { name: 'enderio:block_soul_binder/use', weight: 5, word: 'Tight' },
  { name: 'enderio:block_painter/use', weight: 10, word: 'Hiding' },
  { name: 'enderio:block_vat/use', weight: 8, word: 'Cooking' },
  { name: 'enderio:block_combustion_generator/gen', weight: 20, word: 'Explosive' },
  { name: 'enderio:block_enhanced_combustion_generator/gen', weight: 10, word: 'Atomic' },
];
