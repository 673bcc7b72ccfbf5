import { getNbt, toFloat, toInt, type NbtCompound, type NbtTag } from '@modspec/core';
import type { ItemStack } from './stack.js';

export interface BuiltInCapacitor {
  readonly name: string;
  readonly item: string;
  /** Left out where the meta does not choose the capacitor. */
  readonly meta?: number;
  readonly level: number;
  /** The damage it can take; left out if it never wears. */
  readonly durability?: number;
}

export const BASIC_CAPACITOR = 'enderio:item_basic_capacitor';
export const FIRST_LOOT_META = 3;
const LAST_META = 4;
const TOTEMIC = 'enderio:item_capacitor_totemic';
const EFFICIENCY_ID = 32;

export const BUILT_IN_CAPACITORS: readonly BuiltInCapacitor[] = [
  { name: 'Basic', item: BASIC_CAPACITOR, meta: 0, level: 1 },
  { name: 'Double-Layer', item: BASIC_CAPACITOR, meta: 1, level: 2 },
  { name: 'Octadic', item: BASIC_CAPACITOR, meta: 2, level: 3 },
  { name: 'Loot', item: BASIC_CAPACITOR, meta: 3, level: 1 },
  { name: 'Loot', item: BASIC_CAPACITOR, meta: 4, level: 1 },
  { name: 'Grainy', item: 'enderio:item_capacitor_grainy', level: 1, durability: 100 },
  { name: 'Silver', item: 'enderio:item_capacitor_silver', level: 1 },
  { name: 'Energetic Silver', item: 'enderio:item_capacitor_energetic_silver', level: 2 },
  { name: 'Vivid', item: 'enderio:item_capacitor_vivid', level: 3 },
  { name: 'Crystalline', item: 'enderio:item_capacitor_crystalline', level: 3.5 },
  { name: 'Melodic', item: 'enderio:item_capacitor_melodic', level: 4 },
  { name: 'Stellar', item: 'enderio:item_capacitor_stellar', level: 5 },
  { name: 'Totemic', item: TOTEMIC, level: 3.5, durability: 512 },
];

export function findBuiltIn({ item, meta = 0 }: ItemStack): BuiltInCapacitor | undefined {
  const variant = Math.min(Math.max(meta, 0), LAST_META);
  return BUILT_IN_CAPACITORS.find(
    (each) => each.item === item && (each.meta ?? variant) === variant,
  );
}

export function levelOfBuiltIn({ item, level }: BuiltInCapacitor, tag: NbtCompound): number {
  return item === TOTEMIC ? toFloat(level + enchantmentLevel(tag, EFFICIENCY_ID) / 2) : level;
}

/** The level of the first enchantment with this id, or 0. */
export function enchantmentLevel(tag: NbtCompound, id: number): number {
  const enchantment = getNbt(tag, 'ench', 'list')?.find((each) => getShort(each, 'id') === id);
  return Math.max(getShort(enchantment, 'lvl'), 0);
}

/** `NBTTagCompound.getShort`, which takes any numeric tag and rounds fractions down. */
function getShort(compound: NbtTag | undefined, key: string): number {
  const value = compound?.type === 'compound' ? compound.value.get(key)?.value : undefined;
  if (typeof value === 'bigint') return Number(BigInt.asIntN(16, value));
  if (typeof value !== 'number') return 0;
  // Minecraft's floor subtracts 1 from the saturated int, which wraps for huge negative numbers.
  const cut = toInt(value);
  return ((value < cut ? cut - 1 : cut) << 16) >> 16;
}
