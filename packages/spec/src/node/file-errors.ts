import { getSystemErrorMap } from 'node:util';
import { SpecError } from '../error.js';

/** Runs a file operation, turning what the system refuses into a SpecError. */
export function withFileErrors<Result>(file: string, operation: () => Result): Result {
  try {
    return operation();
  } catch (error) {
    const { errno } = error as NodeJS.ErrnoException;
    if (errno === undefined) throw error;
    const reason = getSystemErrorMap().get(errno)?.[1] ?? (error as Error).message;
    throw new SpecError('unreadable-file', reason, { file });
  }
}
