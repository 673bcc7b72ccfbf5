import { compareStrings, nbt, type NbtCompound, type NbtTag } from '@modspec/core';
import { field } from '@modspec/spec';
import * as z from 'zod';

const typedTag: z.ZodType<NbtTag> = z.lazy(() =>
  z.union([
    z.strictObject({ byte: z.int().min(-128).max(127) }).transform(({ byte }) => nbt.byte(byte)),
    z
      .strictObject({ short: z.int().min(-32768).max(32767) })
      .transform(({ short }) => nbt.short(short)),
    z.strictObject({ int: z.int32() }).transform(({ int }) => nbt.int(int)),
    z.strictObject({ long: field.long }).transform(({ long }) => nbt.long(long)),
    z.strictObject({ float: field.number }).transform(({ float }) => nbt.float(float)),
    z.strictObject({ double: field.number }).transform(({ double }) => nbt.double(double)),
    z.strictObject({ string: z.string() }).transform(({ string }) => nbt.string(string)),
    z
      .strictObject({ ints: z.array(z.int32()) })
      .transform(({ ints }): NbtTag => ({ type: 'intArray', value: ints })),
    z.strictObject({ list: z.array(typedTag) }).transform(({ list }) => nbt.list(list)),
    z.strictObject({ compound }).transform((tag) => tag.compound),
  ]),
);

/** `{ name: { type: value } }` */
export const compound: z.ZodType<NbtCompound> = field
  .map(typedTag)
  .transform((entries) => nbt.compound(entries));

export function showCompound({ value }: NbtCompound): Record<string, unknown> {
  const sorted = [...value].sort(([left], [right]) => compareStrings(left, right));
  return Object.fromEntries(sorted.map(([name, tag]) => [name, showTag(tag)]));
}

function showTag(tag: NbtTag): Record<string, unknown> {
  switch (tag.type) {
    case 'compound':
      return { compound: showCompound(tag) };
    case 'list':
      return { list: tag.value.map(showTag) };
    case 'intArray':
      return { ints: tag.value };
    case 'long':
      return { long: String(tag.value) };
    default:
      return { [tag.type]: tag.value };
  }
}
