import { compareStrings, parseSnbt, printSnbt, type NbtTag } from '@modspec/core';
import { defineKind } from '@modspec/spec';
import * as z from 'zod';

export const snbt = defineKind({
  versions: ['1.12.2'],
  given: z.strictObject({ text: z.string() }),
  run({ given, limits }) {
    const tag = parseSnbt(given.text, { limits });
    return { tag: describeTag(tag), printed: printSnbt(tag) };
  },
});

function describeTag(tag: NbtTag): unknown {
  if (tag.type === 'list') return { list: tag.value.map(describeTag) };
  if (tag.type !== 'compound') return { [tag.type]: tag.value };
  const entries = [...tag.value].sort(([left], [right]) => compareStrings(left, right));
  return { compound: entries.map(([key, value]) => [key, describeTag(value)]) };
}
