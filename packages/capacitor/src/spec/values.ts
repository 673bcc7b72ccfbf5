import { createCapacitor, parseScaler, readCapacitor, scale } from '@modspec/capacitor';
import { defineKind, field } from '@modspec/spec';
import * as z from 'zod';
import { keyName, readStack, stack, versions } from './fields.js';

const levels = z.array(field.number);

export const item = defineKind({
  versions,
  given: stack.extend({ keys: z.array(keyName).default([]), enhanced: z.boolean().default(false) }),
  run({ given, limits }) {
    const capacitor = readCapacitor(readStack(given, { limits }));
    if (!capacitor) return { source: 'none' };
    const values = given.keys.map((name) => {
      const { level, float, int } = capacitor.resolve(name, { enhanced: given.enhanced });
      return { level, float, int };
    });
    return { source: capacitor.source, values };
  },
});

export const scaler = defineKind({
  versions,
  given: z.strictObject({ scaler: z.string(), levels }),
  run({ given }) {
    const parsed = parseScaler(given.scaler);
    if (!parsed) return { error: 'bad-scaler' };
    return { factors: given.levels.map((level) => scale(parsed, level)) };
  },
});

export const key = defineKind({
  versions,
  given: z.strictObject({ key: keyName, levels }),
  run({ given }) {
    const values = given.levels.map((level) =>
      createCapacitor(level).resolve(given.key, { enhanced: false }),
    );
    return { float: values.map(({ float }) => float), int: values.map(({ int }) => int) };
  },
});
