import { INT_MAX, INT_MIN, nbt, nbtAsFloat, toInt, toLong, type NbtTag } from '@modspec/core';

const WHOLE = /^-?(?:0|[1-9]\d{0,18})$/;
const HEXADECIMAL = /^0x[\da-f]{1,16}$/i;
const FRACTION = /^(-?(?:0|[1-9]\d*)\.\d+(?:e[+-]?\d+)?)([fd]?)$/i;

/** The tag of a number literal; undefined for what ZenScript does not take, such as `4f` or `.5`. */
export function numberLiteral(text: string): NbtTag | undefined {
  if (WHOLE.test(text) || HEXADECIMAL.test(text)) {
    const value = BigInt(text);
    return value >= INT_MIN && value <= INT_MAX ? nbt.int(Number(value)) : nbt.long(value);
  }
  const [, digits, suffix] = FRACTION.exec(text) ?? [];
  if (digits === undefined) return undefined;
  return suffix?.toLowerCase() === 'f' ? nbt.float(Number(digits)) : nbt.double(Number(digits));
}

/** The result of `tag as type`; undefined for a cast that is not modelled. */
export function cast(tag: NbtTag, type: string): NbtTag | undefined {
  if (type === 'IData' || type === tag.type) return tag;
  if (tag.type === 'list') return castList(tag.value, type);
  const { value } = tag;
  if (typeof value !== 'number' && typeof value !== 'bigint') return undefined;
  const int = typeof value === 'bigint' ? Number(BigInt.asIntN(32, value)) : toInt(value);
  if (type === 'byte' || type === 'short' || type === 'int') return nbt[type](int);
  if (type === 'long') return nbt.long(toLong(Number(value)));
  if (type === 'float') return nbt.float(nbtAsFloat(tag) ?? 0);
  return type === 'double' ? nbt.double(Number(value)) : undefined;
}

function castList(items: readonly NbtTag[], type: string): NbtTag | undefined {
  const element = (['byte', 'int', 'long'] as const).find((each) => type === `${each}[]`);
  if (element === undefined) return undefined;
  const value = items.map((item) => cast(item, element)?.value);
  return value.includes(undefined) ? undefined : ({ type: `${element}Array`, value } as NbtTag);
}
