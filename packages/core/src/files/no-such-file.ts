import { ModspecError } from '../error.js';

/** What every tree throws for a path that it does not hold. */
export function noSuchFile(file: string): ModspecError {
  return new ModspecError('unreadable-file', 'There is no such file.', { place: { file } });
}
