import { nbt, parseSnbt, type NbtCompound } from '@modspec/core';

/** An item stack of Minecraft 1.12. */
export interface ItemStack {
  /** Such as `enderio:item_basic_capacitor`. Left out: some item that is no capacitor itself. */
  readonly item?: string;
  /** The variant or, on an item that wears out, its damage. Default 0. */
  readonly meta?: number;
  /** Default 1. */
  readonly count?: number;
  /** The item's whole tag, or its SNBT. */
  readonly nbt?: NbtCompound | string;
}

export function toTag(tag: ItemStack['nbt']): NbtCompound {
  return typeof tag === 'string' ? parseSnbt(tag) : (tag ?? nbt.compound());
}

export function isEmpty({ item, count = 1 }: ItemStack): boolean {
  return count <= 0 || item === 'minecraft:air';
}
