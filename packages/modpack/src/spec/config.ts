import { ModspecError, SourceText } from '@modspec/core';
import { ConfigSpec, type ConfigDefinition, type CorrectedConfig } from '@modspec/modpack';
import { defineKind, field } from '@modspec/spec';
import * as z from 'zod';

const comment = z.string().optional();

function numeric<const Type extends string, Value>(
  type: Type,
  value: z.ZodType<Value>,
): z.ZodType<{
  type: Type;
  default: Value;
  min?: Value;
  max?: Value;
  values?: Value[];
  comment?: string;
}> {
  const [min, max, values] = [value.optional(), value.optional(), z.array(value).optional()];
  return z.strictObject({ type: z.literal(type), default: value, min, max, values, comment });
}

const names = z.array(z.string());
const definition = z.union([
  z.strictObject({ type: z.literal('boolean'), default: z.boolean(), comment }),
  z.strictObject({
    type: z.literal('string'),
    default: z.string(),
    values: names.optional(),
    comment,
  }),
  z.strictObject({ type: z.literal('enum'), default: z.string(), values: names, comment }),
  numeric('int', z.int32()),
  numeric('double', field.number),
  numeric('long', field.long),
  z.strictObject({
    type: z.literal('list'),
    default: z.array(z.union([z.string(), z.number(), z.boolean()])),
    of: z.enum(['string', 'int', 'double', 'nonBlank', 'any']).default('any'),
    allowEmpty: z.boolean().optional().describe('Has no effect: Forge accepts any empty list.'),
    comment,
  }),
]);

export const config = defineKind({
  versions: ['1.20.1'],
  given: z.strictObject({
    spec: field.map(definition).describe('Definitions by dotted path.'),
    toml: field.text,
    showComments: z.boolean().optional(),
  }),
  run({ given, limits, readBytes, spend }) {
    spend(given.spec.size);
    // A case may give a list a default of the wrong type, which the library's types forbid.
    const definitions = Object.fromEntries(given.spec) as Record<string, ConfigDefinition>;
    const loaded = new ConfigSpec(definitions, { limits }).correct(
      new SourceText(readBytes(given.toml)),
    );
    const byPath = (read: (path: string) => unknown): object =>
      Object.fromEntries([...given.spec.keys()].map((path) => [path, read(path)]));
    return {
      corrections: loaded.corrections.map(({ path, action }) => `${path} ${action}`).sort(),
      values: byPath((path) => valueOf(loaded, path)),
      ...(given.showComments && {
        rewritten: loaded.rewritten,
        comments: byPath((path) => loaded.commentOf(path) ?? null),
      }),
    };
  },
});

function valueOf(loaded: CorrectedConfig, path: string): unknown {
  try {
    return loaded.get(path);
  } catch (error) {
    if (error instanceof ModspecError) return { error: error.code };
    throw error;
  }
}
