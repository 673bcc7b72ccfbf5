import * as z from 'zod';

const object = z.custom<Record<string, unknown>>(
  (value) => typeof value === 'object' && value !== null && !Array.isArray(value),
  'expected an object',
);

/** The fields that every kind shares, apart from `given` and `cases`. */
export const headerFields = {
  $schema: z.string().optional(),
  spec: z.literal(1, 'expected 1, the format that this modspec reads'),
  system: z.string(),
  kind: z.string(),
  version: z.string(),
  recordedFrom: z.unknown().optional(),
  readFrom: z.unknown().optional(),
  float32: z.boolean().optional(),
  tolerance: z.number().nonnegative().optional(),
};

const specCase = z.strictObject({
  name: z.string(),
  given: object.optional(),
  when: z.array(z.unknown()).optional(),
  then: z.unknown().optional(),
});

export const envelope = z.strictObject({
  ...headerFields,
  given: object.optional(),
  cases: z.array(specCase).min(1, 'the file has no case'),
});

export type Envelope = z.infer<typeof envelope>;
