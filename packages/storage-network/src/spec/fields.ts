import { field } from '@modspec/spec';
import { SIDES, type BlockPos } from '@modspec/storage-network';
import * as z from 'zod';

export const versions = ['1.5.34', '1.6.16'] as const;

export const position = z
  .string()
  .regex(/^-?\d+,-?\d+,-?\d+$/, 'expected a position such as "1,64,-3"')
  .transform((text) => text.split(',').map(Number) as unknown as BlockPos)
  .refine((pos) => pos.every((part) => part === (part | 0)), 'does not fit in 32 bits');

const sides = z.array(z.enum(SIDES));

const anyClass = {
  usage: z.int32().optional(),
  fault: z.enum(['unregistered', 'read-throws', 'write-throws']).optional(),
};

const nodeType = z.discriminatedUnion('class', [
  z.strictObject({ class: z.literal('plain'), ...anyClass, exposes: sides.optional() }),
  z.strictObject({ class: z.literal('base'), ...anyClass, conducts: sides.optional() }),
  z.strictObject({ class: z.literal('relay'), ...anyClass }),
]);

export type NodeType = z.infer<typeof nodeType>;

export const nodeTypes = field.map(nodeType).optional();

export const step = z.union([
  z.strictObject({ place: z.string(), at: position, energy: z.int32().optional() }),
  z.strictObject({ break: position }),
  z.strictObject({ swap: z.string().nullable(), at: position }),
  z.strictObject({ tick: z.int().nonnegative() }),
  z.strictObject({ signal: z.boolean(), at: position }),
  z.strictObject({ energy: z.int32(), at: position }),
  z.strictObject({ mode: z.enum(['ignore', 'high', 'low']), at: position }),
  z.strictObject({ value: z.int32(), at: position, markDirty: z.boolean().optional() }),
  z.strictObject({ getNode: position }),
  z.strictObject({ discover: position }),
  z.strictObject({ rebuild: position }),
  z.strictObject({ setNode: z.string(), at: position }),
  z.strictObject({ removeNode: position }),
  z.strictObject({ markForSaving: z.literal(true) }),
  z.strictObject({ save: z.literal(true) }),
  z.strictObject({ restart: z.literal(true) }),
]);

export type Step = z.infer<typeof step>;
