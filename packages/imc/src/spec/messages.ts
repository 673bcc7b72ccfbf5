import { loadImcConfig, runMessages, type MessageResult } from '@modspec/imc';
import { defineKind, field } from '@modspec/spec';
import * as z from 'zod';
import { stack, versions } from './fields.js';
import { showChanges, tables } from './tables.js';
import { compound } from './tags.js';

const RESULT_FIELDS = ['status', 'ran', 'code', 'field', 'removed', 'damagesRemoved', 'emptied'];

const fromMod = z.strictObject({
  key: z.string(),
  sent: z.enum(['preInit', 'init', 'postInit']).optional(),
});

export const messages = defineKind({
  versions,
  given: z.strictObject({
    items: z.array(z.string()).optional().describe('Registered ids. Left out, any id exists.'),
    mobs: field
      .map(z.enum(['living', 'boss', 'other']))
      .optional()
      .describe('Registered entities. Left out, any name is a mob.'),
    tables,
    config: field.text.optional().describe('HardcoreEnderExpansion.cfg'),
  }),
  step: z.union([
    z.string(),
    fromMod.extend({ text: z.string() }),
    fromMod.extend({ nbt: compound }),
    fromMod.extend({ stack }),
  ]),
  run({ given, when, readBytes, limits }) {
    const { lines } = loadImcConfig(readBytes(given.config ?? ''), { limits }).value;
    const mobs = given.mobs && Object.fromEntries(given.mobs);
    const options = { items: given.items, mobs, tables: given.tables, limits };
    const run = runMessages([...lines, ...when], options);
    const changes = showChanges(given.tables, run.tables);
    return {
      results: run.results.map(showResult),
      changed: changes.map(([name]) => name),
      tables: Object.fromEntries(changes),
    };
  },
});

function showResult(result: MessageResult): object {
  const shown = Object.entries(result).filter(([name]) => RESULT_FIELDS.includes(name));
  return Object.fromEntries(shown);
}
