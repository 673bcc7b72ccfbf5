import { loadCapacitorConfig } from '@modspec/capacitor';
import { compareStrings, memoryTree, ModspecError } from '@modspec/core';
import { defineKind, field } from '@modspec/spec';
import * as z from 'zod';
import { versions } from './fields.js';

const ids = z.array(z.string()).default([]);

export const config = defineKind({
  versions,
  given: z.strictObject({
    user: field.map(field.text).optional().describe('The files of the user folder, by name.'),
    mods: ids,
    items: ids,
    upgrades: ids,
    config: z.record(z.string(), z.boolean()).default({}),
    loadCoreRecipes: z.boolean().optional().describe('Has no effect on capacitors.'),
  }),
  run({ given, readBytes, limits }) {
    const files = [...(given.user ?? [])].map(([name, text]) => [name, readBytes(text)] as const);
    const options = { ...given, settings: given.config, limits };
    const { value, diagnostics } = loadCapacitorConfig(memoryTree(files, { limits }), options);
    const error = diagnostics.find(({ severity }) => severity === 'error');
    if (error)
      throw new ModspecError(error.code.replace(/.*\//, ''), error.message, { place: error });
    const changed = Object.entries(value.overrides)
      .sort(([left], [right]) => compareStrings(left, right))
      .map(([key, { base, scaler }]) => ({ key, base, scaler }));
    return { changed };
  },
});
