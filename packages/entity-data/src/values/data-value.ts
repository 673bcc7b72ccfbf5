import { ModspecError, toFloat, type NbtCompound } from '@modspec/core';

export interface ItemStack {
  /** The item's number. */
  readonly id: number;
  readonly count: number;
  readonly damage: number;
  readonly nbt?: NbtCompound;
}

export type Vector = readonly [x: number, y: number, z: number];

/** What a value of each type holds. No version can send all of them. */
export interface DataValues {
  byte: number;
  short: number;
  int: number;
  long: bigint;
  float: number;
  double: number;
  boolean: boolean;
  string: string;
  optionalInt: number | null;
  item: ItemStack;
  pos: Vector;
  rotations: Vector;
}

export type DataType = keyof DataValues;

/** A value that knows its Java type: `DataValue` is any, and `DataValue<'byte'>` a byte. */
export type DataValue<Type extends DataType = DataType> = {
  [Each in Type]: { readonly type: Each; readonly value: DataValues[Each] };
}[Type];

/** One entry of a packet. Its value may have another type than it was declared with. */
export interface DataEntry<Type extends string = DataType> {
  readonly id: number;
  readonly type: Type;
  readonly value: DataValue | null;
}

/** Names an entry. Every lookup goes by the number alone. */
export interface DataAccessor<Type extends string = DataType> {
  readonly id: number;
  readonly type: Type;
}

const same = <Value>(value: Value): Value => value;

const CASTS: { readonly [Type in DataType]: (value: DataValues[Type]) => DataValues[Type] } = {
  byte: (value) => (value << 24) >> 24,
  short: (value) => (value << 16) >> 16,
  int: (value) => value | 0,
  long: (value) => BigInt.asIntN(64, value),
  float: toFloat,
  double: same,
  boolean: same,
  string: same,
  optionalInt: (value) => (value === null ? null : value | 0),
  item: same,
  pos: ([x, y, z]) => [x | 0, y | 0, z | 0],
  rotations: ([x, y, z]) => [toFloat(x), toFloat(y), toFloat(z)],
};

/** Makes a value, narrowing numbers as a Java cast would. */
export function dataValue<Type extends DataType>(
  type: Type,
  value: DataValues[Type],
): DataValue<Type> {
  if (!Object.hasOwn(CASTS, type)) {
    throw new ModspecError('unknown-type', `"${type}" is no type of value.`, {
      hint: `Use one of ${Object.keys(CASTS).join(', ')}.`,
    });
  }
  return { type, value: CASTS[type](value) };
}

/** Java's `equals`. Two item stacks are equal only if they are one object. */
export function isSameValue(left: DataValue | null, right: DataValue | null): boolean {
  if (left === null || right === null) return left === right;
  if (left.type !== right.type) return false;
  // Floats compare by their bits, but inside rotations as numbers.
  if (Object.is(left.value, right.value)) return true;
  if (left.type !== 'pos' && left.type !== 'rotations') return false;
  return left.value.every((part, axis) => part === (right.value as Vector)[axis]);
}
