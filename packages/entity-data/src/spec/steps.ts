import { errorCodeOf } from '@modspec/spec';
import * as z from 'zod';

export type Side = 'server' | 'client';

/** A step fills this as it goes, so that what it has produced survives an error. */
export type StepResult = Record<string, unknown>;

export const on = z.enum(['server', 'client']).optional();

export const hex = z
  .string()
  .regex(/^[\da-fA-F]*$/, 'expected hexadecimal digits, such as "01057f"')
  .refine((digits) => digits.length % 2 === 0, 'has an odd number of digits')
  .transform((digits) =>
    Uint8Array.from(digits.match(/../g) ?? [], (pair) => Number.parseInt(pair, 16)),
  );

export function toHex(bytes: Uint8Array): string {
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
}

/** For the steps that set an entity up, which run on both sides unless told otherwise. */
export function sidesOf(step: { readonly on?: Side }): Side[] {
  return step.on ? [step.on] : ['server', 'client'];
}

/** A failing step gives `error`, and the case goes on. */
export function attempt(run: (result: StepResult) => void): StepResult {
  const result: StepResult = {};
  try {
    run(result);
    return result;
  } catch (error) {
    return { ...result, error: errorCodeOf(error) };
  }
}
