import { closeSync, openSync, readFileSync, readSync, statSync } from 'node:fs';
import { getSystemErrorMap } from 'node:util';
import { ModspecError } from '../error.js';
import type { ByteSource } from '../files/byte-source.js';
import { limitExceeded } from '../limits.js';

/** Runs a file operation, turning what the system refuses into a ModspecError. */
export function withFileErrors<Result>(file: string, operation: () => Result): Result {
  try {
    return operation();
  } catch (cause) {
    const { errno } = cause as NodeJS.ErrnoException;
    if (errno === undefined) throw cause;
    const reason = `Cannot read this: ${getSystemErrorMap().get(errno)?.[1] ?? 'unknown error'}.`;
    throw new ModspecError('unreadable-file', reason, { place: { file }, cause });
  }
}

export function readBounded(file: string, maxBytes: number): Uint8Array {
  return withFileErrors(file, () => {
    if (statSync(file).size > maxBytes) throw limitExceeded('maxFileBytes', maxBytes, { file });
    return readFileSync(file);
  });
}

/** Opens the file anew for each read, so that hundreds of jars hold no descriptors. */
export function onDisk(file: string): ByteSource {
  return {
    size: withFileErrors(file, () => statSync(file).size),
    read: (offset, length) =>
      withFileErrors(file, () => {
        const bytes = new Uint8Array(length);
        const descriptor = openSync(file, 'r');
        try {
          return bytes.subarray(0, readSync(descriptor, bytes, 0, length, offset));
        } finally {
          closeSync(descriptor);
        }
      }),
  };
}
