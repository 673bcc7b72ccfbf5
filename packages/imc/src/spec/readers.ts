import { loadImcConfig, matchesPattern, parsePattern, parseMessageNbt } from '@modspec/imc';
import { defineKind, field } from '@modspec/spec';
import * as z from 'zod';
import { stack, versions } from './fields.js';
import { showCompound } from './tags.js';

export const json = defineKind({
  versions,
  given: z.strictObject({ text: z.string().describe('A message without its key.') }),
  run: ({ given, limits }) => ({ nbt: showCompound(parseMessageNbt(given.text, { limits })) }),
});

export const config = defineKind({
  versions,
  given: z.strictObject({ config: field.text.describe('HardcoreEnderExpansion.cfg') }),
  run: ({ given, readBytes, limits }) => loadImcConfig(readBytes(given.config), { limits }).value,
});

export const match = defineKind({
  versions,
  given: z.strictObject({
    pattern: z.string().describe('The text of an item pattern.'),
    stacks: z.array(stack),
  }),
  run({ given, limits, spend }) {
    const pattern = parsePattern(given.pattern, { limits });
    spend(given.stacks.length * (1 + pattern.damage.length));
    const matches = given.stacks.flatMap((each, index) =>
      matchesPattern(pattern, each) ? index : [],
    );
    return { matches };
  },
});
