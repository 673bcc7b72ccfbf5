import { statSync } from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { inflateRawSync } from 'node:zlib';
import { ModspecError } from '../error.js';
import type { FileTree } from '../files/file-tree.js';
import { noSuchFile } from '../files/no-such-file.js';
import { zipTree } from '../files/zip-tree.js';
import { getLimit, type LimitOptions } from '../limits.js';
import { onDisk, readBounded, withFileErrors } from './disk.js';
import { listFiles } from './list-files.js';

/**
 * Opens a folder, a zip or jar, or a loose file.
 * @throws ModspecError `unreadable-file`, `bad-archive` or `limit-exceeded`.
 */
export function openPath(path: string, options: LimitOptions = {}): FileTree {
  const stats = withFileErrors(path, () => statSync(path));
  if (stats.isDirectory()) return diskTree(path, 'folder', listFiles(path), options);
  if (!stats.isFile()) {
    const place = { file: path };
    throw new ModspecError('unreadable-file', 'This is neither a file nor a folder.', { place });
  }
  if (/\.(zip|jar|mrpack)$/i.test(path)) return diskArchive(path, options);
  return diskTree(path, 'file', [basename(path)], options);
}

function diskArchive(file: string, { limits }: LimitOptions): FileTree {
  return zipTree(onDisk(file), { limits, name: file, inflateLarge });
}

/** Node's zlib unpacks a bundled jar several times as fast as fflate. */
function inflateLarge(data: Uint8Array, maxOutputLength: number): Uint8Array | undefined {
  try {
    return inflateRawSync(data, { maxOutputLength });
  } catch {
    return undefined;
  }
}

function diskTree(
  name: string,
  kind: 'folder' | 'file',
  paths: readonly string[],
  options: LimitOptions,
): FileTree {
  const folder = kind === 'file' ? dirname(name) : name;
  const known = new Set(paths);
  const locate = (path: string): string => join(folder, path);

  // Paths may come from inside a stranger's files, and must not lead out of the tree.
  function locateKnown(path: string): string {
    if (known.has(path)) return locate(path);
    throw noSuchFile(locate(path));
  }

  return {
    name,
    kind,
    root: resolve(folder).replaceAll(sep, '/'),
    paths,
    has: (path) => known.has(path),
    locate,
    read: (path) => readBounded(locateKnown(path), getLimit('maxFileBytes', options)),
    openArchive: (path) => diskArchive(locateKnown(path), options),
  };
}
