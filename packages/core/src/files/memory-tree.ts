import { getLimit, limitExceeded, type LimitOptions } from '../limits.js';
import type { FileTree } from './file-tree.js';
import { noSuchFile } from './no-such-file.js';
import { zipTree } from './zip-tree.js';

export interface MemoryTreeOptions extends LimitOptions {
  /** The folder name that messages put before each path. */
  readonly name?: string;
  /** `file` marks loose files, which checks recognise by their content. */
  readonly kind?: 'folder' | 'file';
}

/** A tree of texts or bytes by path. */
export function memoryTree(
  files:
    | Readonly<Record<string, string | Uint8Array>>
    | Iterable<readonly [string, string | Uint8Array]>,
  options: MemoryTreeOptions = {},
): FileTree {
  const { name = '', kind = 'folder' } = options;
  const contents = new Map(Symbol.iterator in files ? files : Object.entries(files));
  const locate = (path: string): string => (name === '' ? path : `${name}/${path}`);

  function bytesOf(path: string): Uint8Array {
    const content = contents.get(path);
    if (content !== undefined) {
      return typeof content === 'string' ? new TextEncoder().encode(content) : content;
    }
    throw noSuchFile(locate(path));
  }

  return {
    name,
    kind,
    root: name,
    paths: [...contents.keys()].sort(),
    has: (path) => contents.has(path),
    locate,
    read(path) {
      const bytes = bytesOf(path);
      const limit = getLimit('maxFileBytes', options);
      if (bytes.length > limit) throw limitExceeded('maxFileBytes', limit, { file: locate(path) });
      return bytes;
    },
    openArchive: (path) => zipTree(bytesOf(path), { limits: options.limits, name: locate(path) }),
  };
}
