import { ModspecError } from '@modspec/core';
import { errorCodeOf } from '@modspec/spec';
import * as z from 'zod';

export const ALL_VERSIONS = ['1.20.1', '1.16.5', '1.12.2', 'neoforge-1.21.1'] as const;

export const priority = z.enum(['HIGHEST', 'HIGH', 'NORMAL', 'LOW', 'LOWEST']);
export const busName = z.enum(['game', 'mod']);
export const id = z.int32();

export const registryOptions = {
  minId: id.min(0).optional(),
  maxId: id.optional(),
  defaultKey: z.string().optional(),
  overrides: z.boolean().optional(),
  modifiable: z.boolean().optional(),
  tags: z.boolean().optional(),
};

/** What a `throw` step throws. */
export function thrown(): ModspecError {
  return new ModspecError('thrown', 'The case throws here.');
}

/** A step's result, or `{ error }` if the model refuses it. */
export function attempt<Result>(step: () => Result): Result | { error: string } {
  try {
    return step();
  } catch (error) {
    return { error: errorCodeOf(error) };
  }
}
