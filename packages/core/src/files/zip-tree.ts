import { getLimit, type LimitOptions } from '../limits.js';
import { inMemory, type ByteSource } from './byte-source.js';
import type { FileTree } from './file-tree.js';
import { noSuchFile } from './no-such-file.js';
import { readZipDirectory } from './zip-directory.js';
import { readZipEntry, type Inflater } from './zip-entry.js';

export interface ZipTreeOptions extends LimitOptions {
  /** The archive's file name, for messages. */
  readonly name?: string;
  /** @internal */
  readonly inflateLarge?: Inflater;
}

/**
 * The files of a zip or jar. Only its directory is read at first, and each file when asked for.
 * @throws ModspecError `bad-archive` or `limit-exceeded`.
 */
export function zipTree(archive: Uint8Array | ByteSource, options: ZipTreeOptions = {}): FileTree {
  const { name = 'archive.zip', inflateLarge } = options;
  const source = 'read' in archive ? archive : inMemory(archive);
  const entries = readZipDirectory(source, name, getLimit('maxArchiveEntries', options));
  const maxBytes = getLimit('maxFileBytes', options);
  const locate = (path: string): string => `${name}!/${path}`;

  function read(path: string): Uint8Array {
    const entry = entries.get(path);
    if (entry) return readZipEntry(source, entry, locate(path), maxBytes, inflateLarge);
    throw noSuchFile(locate(path));
  }

  return {
    name,
    kind: 'archive',
    root: `${name}!`,
    paths: entries.paths,
    has: (path) => entries.get(path) !== undefined,
    locate,
    read,
    openArchive: (path) => zipTree(read(path), { ...options, name: locate(path) }),
  };
}
