import { CAPACITOR_KEYS, type ItemStack } from '@modspec/capacitor';
import { ModspecError, parseSnbt, type LimitOptions } from '@modspec/core';
import * as z from 'zod';

export const versions = ['1.12.2'];

export const keyName = z.enum(CAPACITOR_KEYS.map(({ name }) => name));

export const stack = z.strictObject({
  item: z.string().optional(),
  meta: z.int32().optional(),
  count: z.int32().optional(),
  nbt: z.string().optional().describe("The item's whole tag, as SNBT."),
});

/** Spec files have one code for all of SNBT's faults. */
export function readStack(given: z.infer<typeof stack>, options: LimitOptions): ItemStack {
  try {
    return { ...given, nbt: given.nbt === undefined ? undefined : parseSnbt(given.nbt, options) };
  } catch (error) {
    if (!(error instanceof ModspecError) || error.code === 'limit-exceeded') throw error;
    throw new ModspecError('bad-snbt', error.message);
  }
}
