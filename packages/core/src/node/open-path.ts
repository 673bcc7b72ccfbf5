import { statSync } from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { ModspecError } from '../error.js';
import type { FileTree } from '../files/file-tree.js';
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
  if (/\.(zip|jar|mrpack)$/i.test(path)) return zipTree(onDisk(path), { ...options, name: path });
  return diskTree(path, 'file', [basename(path)], options);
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
    const place = { file: locate(path) };
    throw new ModspecError('unreadable-file', 'There is no such file.', { place });
  }

  return {
    name,
    kind,
    root: resolve(folder).replaceAll(sep, '/'),
    paths,
    has: (path) => known.has(path),
    locate,
    read: (path) => readBounded(locateKnown(path), getLimit('maxFileBytes', options)),
    openArchive: (path) => zipTree(onDisk(locateKnown(path)), { ...options, name: locate(path) }),
  };
}
