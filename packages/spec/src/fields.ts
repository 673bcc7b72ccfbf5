import * as z from 'zod';
import { isRecord } from './json.js';

export interface FileReference {
  /** Relative to the spec file. */
  readonly file: string;
}

const file: z.ZodType<FileReference> = z.strictObject({ file: z.string() });

const text: z.ZodType<string | FileReference> = z.union([z.string(), file]);

const number: z.ZodType<number> = z.union([
  z.number(),
  z.enum(['NaN', 'Infinity', '-Infinity', '-0']).transform(Number),
]);

const long: z.ZodType<bigint> = z
  .string('expected a 64-bit integer as a decimal string, such as "42"')
  .regex(/^-?\d{1,19}$/, 'expected a 64-bit integer as a decimal string, such as "42"')
  .transform((digits) => BigInt(digits))
  .refine((value) => BigInt.asIntN(64, value) === value, 'does not fit in 64 bits');

// zod drops the key `__proto__`, which in a mod is an ordinary name, so it passes in disguise.
const DISGUISED_PROTO = '\0__proto__';

function renameKey<Value>(
  record: Record<string, Value>,
  from: string,
  to: string,
): Map<string, Value> {
  return new Map(Object.entries(record).map(([key, value]) => [key === from ? to : key, value]));
}

function map<Value>(values: z.ZodType<Value>): z.ZodType<Map<string, Value>> {
  const disguise = (input: unknown): unknown =>
    isRecord(input) ? Object.fromEntries(renameKey(input, '__proto__', DISGUISED_PROTO)) : input;
  return z
    .preprocess(disguise, z.record(z.string(), values))
    .transform((record) => renameKey(record, DISGUISED_PROTO, '__proto__'));
}

/** Schemas for the conventions that all spec files share. */
export const field = {
  /** `{ "file": path }`. Read it with the case's `readBytes`. */
  file,
  /** A text, or `{ "file": path }`. Read it with the case's `readBytes`. */
  text,
  /** A number, or `"NaN"`, `"Infinity"`, `"-Infinity"` or `"-0"`. */
  number,
  /** A 64-bit integer, written as a decimal string. */
  long,
  /** An object whose keys the author chooses, read into a Map. */
  map,
};
