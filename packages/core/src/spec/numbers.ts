import { parseJavaFloat, printJavaDouble, printJavaFloat } from '@modspec/core';
import { defineKind, field } from '@modspec/spec';
import * as z from 'zod';

export const print = defineKind({
  versions: ['java17'],
  given: z.strictObject({ type: z.enum(['float', 'double']), values: z.array(field.number) }),
  run: ({ given }) => given.values.map(given.type === 'float' ? printJavaFloat : printJavaDouble),
});

export const parse = defineKind({
  versions: ['java17'],
  given: z.strictObject({ text: z.string() }),
  run({ given }) {
    const float = parseJavaFloat(given.text);
    return float === undefined ? { error: 'bad-number' } : { float };
  },
});
