import type { NbtCompound } from '@modspec/core';

export interface ItemStack {
  readonly id: string;
  readonly damage: number;
  readonly count: number;
  readonly tag?: NbtCompound;
}

export interface ItemDamagePair {
  readonly id: string;
  /** -1 stands for any damage. */
  readonly damage: number;
}

export type IntRange = readonly [min: number, max: number];

/** An entry of a loot list. */
export interface WeightedItem {
  readonly id: string;
  readonly damage: IntRange;
  readonly count: IntRange;
  readonly weight: number;
}

export interface ItemPattern {
  /** An item, `mod:*` for a mod's items, or `:*` for every item. A bare `*` is `minecraft:*`. */
  readonly id: string;
  /** A set of values, not a range. Empty for any damage. */
  readonly damage: readonly number[];
  /** Must equal the stack's whole tag. */
  readonly tag?: NbtCompound;
}

export interface SpawnEntry {
  readonly id: string;
  readonly limit: number;
  readonly weight: number;
}

/** A data type as an author writes it, who may leave out `damage` and `count`. */
export type Written<Value> = Value extends { readonly id: string }
  ? Omit<Value, 'damage' | 'count'> & Partial<Value>
  : Value;

export const ANY_DAMAGE = -1;
