import * as z from 'zod';
import { headerFields } from './envelope.js';
import { toSpecJson, type JsonRecord } from './json.js';
import type { SpecSystem } from './system.js';

/** A JSON Schema for each kind of a system, made from the schemas that validate its cases. */
export function toJsonSchemas(system: SpecSystem): Map<string, JsonRecord> {
  const schemas = Object.entries(system.kinds).map(([name, kind]) => {
    const given = z.optional(withoutRequiredKeys(kind.given));
    const specCase = z.strictObject({
      name: z.string(),
      given,
      ...(kind.step && { when: z.array(kind.step).optional() }),
      then: z.unknown().optional().describe('The expected result.'),
    });
    const file = z.strictObject({
      ...headerFields,
      system: z.literal(system.name),
      kind: z.literal(name),
      version: z.enum(kind.versions),
      given,
      cases: z.array(specCase).min(1),
    });
    const schema = z.toJSONSchema(file, { io: 'input', target: 'draft-7', unrepresentable: 'any' });
    const title = `modspec spec file: ${system.name} ${name}`;
    return [
      name,
      toSpecJson({ title, ...schema, allowTrailingCommas: true }) as JsonRecord,
    ] as const;
  });
  return new Map(schemas);
}

/** A required key may stand in the file's `given` or in the case's, so neither must have it. */
function withoutRequiredKeys(schema: z.core.$ZodType): z.core.$ZodType {
  if (schema instanceof z.ZodPipe) return withoutRequiredKeys(schema.in);
  if (schema instanceof z.ZodUnion) return z.union(schema.options.map(withoutRequiredKeys));
  return schema instanceof z.ZodObject ? z.strictObject(schema.shape).partial() : schema;
}
