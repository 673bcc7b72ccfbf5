import { ModspecError } from '@modspec/core';
import type { DeferredRegister, LoadReport, Mod } from './index.js';

/** A mod that only attaches its registers. */
export function modWith(id: string, ...registers: DeferredRegister[]): Mod {
  return { id, construct: ({ modBus }) => registers.forEach((each) => each.attach(modBus)) };
}

export function codeOf(action: () => unknown): string | undefined {
  try {
    action();
    return undefined;
  } catch (error) {
    if (error instanceof ModspecError) return error.code;
    throw error;
  }
}

export function codesIn({ diagnostics }: Pick<LoadReport, 'diagnostics'>): string[] {
  return diagnostics.map(({ code }) => code.replace('registry/', ''));
}
