import { longToFloat, toFloat } from '../java/arithmetic.js';

/** What each type of tag holds. */
export interface NbtValues {
  byte: number;
  short: number;
  int: number;
  long: bigint;
  float: number;
  double: number;
  string: string;
  list: readonly NbtTag[];
  compound: ReadonlyMap<string, NbtTag>;
  byteArray: readonly number[];
  intArray: readonly number[];
  longArray: readonly bigint[];
}

export type NbtType = keyof NbtValues;

/** An immutable tag: `NbtTag` is any tag, and `NbtTag<'float'>` a float. */
export type NbtTag<Type extends NbtType = NbtType> = {
  [Each in Type]: { readonly type: Each; readonly value: NbtValues[Each] };
}[Type];

export type NbtCompound = NbtTag<'compound'>;

/** Makes tags, narrowing numbers as a Java cast would. */
export const nbt = {
  byte: (value: number): NbtTag<'byte'> => ({ type: 'byte', value: (value << 24) >> 24 }),
  short: (value: number): NbtTag<'short'> => ({ type: 'short', value: (value << 16) >> 16 }),
  int: (value: number): NbtTag<'int'> => ({ type: 'int', value: value | 0 }),
  long: (value: bigint): NbtTag<'long'> => ({ type: 'long', value: BigInt.asIntN(64, value) }),
  float: (value: number): NbtTag<'float'> => ({ type: 'float', value: toFloat(value) }),
  double: (value: number): NbtTag<'double'> => ({ type: 'double', value }),
  string: (value: string): NbtTag<'string'> => ({ type: 'string', value }),
  list: (value: readonly NbtTag[]): NbtTag<'list'> => ({ type: 'list', value }),
  compound: (
    entries: Readonly<Record<string, NbtTag>> | Iterable<readonly [string, NbtTag]> = [],
  ): NbtCompound => ({
    type: 'compound',
    value: new Map(Symbol.iterator in entries ? entries : Object.entries(entries)),
  }),
};

/** The value of a compound's entry, if it is there and has exactly this type. */
export function getNbt<Type extends NbtType>(
  compound: NbtTag | undefined,
  key: string,
  type: Type,
): NbtValues[Type] | undefined {
  const tag = compound?.type === 'compound' ? compound.value.get(key) : undefined;
  return tag?.type === type ? (tag.value as NbtValues[Type]) : undefined;
}

/** A tag of any numeric type as a float, rounded once; undefined for other tags. */
export function nbtAsFloat(tag: NbtTag | undefined): number | undefined {
  if (tag?.type === 'long') return longToFloat(tag.value);
  return typeof tag?.value === 'number' ? toFloat(tag.value) : undefined;
}
