import { ModspecError } from '@modspec/core';

export const fromHex = (hex: string) =>
  Uint8Array.from(Buffer.from(hex.replaceAll(' ', ''), 'hex'));

export const toHex = (bytes: Uint8Array) => Buffer.from(bytes).toString('hex');

/** The code of what it throws on purpose, or undefined if it succeeds. */
export function codeOf(run: () => unknown) {
  try {
    run();
    return undefined;
  } catch (error) {
    if (error instanceof ModspecError) return error.code;
    throw error;
  }
}
