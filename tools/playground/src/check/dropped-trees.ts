import { DEFAULT_LIMITS, limitExceeded, ModspecError, zipTree, type FileTree } from '@modspec/core';
import type { DroppedFile } from '../ui/dropped-files.js';

/** Exists only in workers, which the DOM's types leave out. */
declare const FileReaderSync: new () => { readAsArrayBuffer(blob: Blob): ArrayBuffer };

/** A tree for each dropped folder, and one for the loose files. Files are read only when asked for. */
export function toTrees(dropped: readonly DroppedFile[]): FileTree[] {
  const byFolder = new Map<string, Map<string, File>>();
  for (const { path, file } of dropped) {
    const slash = path.indexOf('/');
    const name = path.slice(0, Math.max(slash, 0));
    byFolder.set(
      name,
      (byFolder.get(name) ?? new Map<string, File>()).set(path.slice(slash + 1), file),
    );
  }
  return [...byFolder].map(([name, files]) => toTree(name, files));
}

function toTree(name: string, files: ReadonlyMap<string, File>): FileTree {
  const locate = (path: string): string => (name === '' ? path : `${name}/${path}`);
  const sizeOf = (path: string): number => files.get(path)?.size ?? 0;

  function readPart(path: string, offset: number, length: number): Uint8Array {
    try {
      const part = (files.get(path) as File).slice(offset, offset + length);
      return new Uint8Array(new FileReaderSync().readAsArrayBuffer(part));
    } catch (cause) {
      const details = { place: { file: locate(path) }, cause };
      throw new ModspecError('unreadable-file', 'The browser cannot read this file.', details);
    }
  }

  return {
    name,
    kind: name === '' ? 'file' : 'folder',
    root: name,
    paths: [...files.keys()].sort(),
    has: (path) => files.has(path),
    locate,
    read(path) {
      const { maxFileBytes } = DEFAULT_LIMITS;
      if (sizeOf(path) <= maxFileBytes) return readPart(path, 0, sizeOf(path));
      throw limitExceeded('maxFileBytes', maxFileBytes, { file: locate(path) });
    },
    openArchive: (path) =>
      zipTree(
        { size: sizeOf(path), read: (offset, length) => readPart(path, offset, length) },
        { name: locate(path) },
      ),
  };
}
