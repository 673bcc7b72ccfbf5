import { ModspecError } from '../error.js';
import type { LimitOptions } from '../limits.js';
import { openPath } from './open-path.js';

/**
 * The bytes of one file, within the limits.
 * @throws ModspecError `not-a-file`, or what `openPath` throws.
 */
export function readFileBytes(path: string, options: LimitOptions = {}): Uint8Array {
  const tree = openPath(path, options);
  const [name] = tree.paths;
  if (tree.kind === 'file' && name !== undefined) return tree.read(name);
  const reason = `This is ${tree.kind === 'archive' ? 'an archive' : 'a folder'}, not one file.`;
  throw new ModspecError('not-a-file', reason, { place: { file: path }, hint: 'Name a file.' });
}
