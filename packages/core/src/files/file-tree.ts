/** Read-only files under one root: a folder, an archive, or texts in memory. */
export interface FileTree {
  /** What messages call it: the path as the user gave it, or `pack.zip!/mods/mod.jar`. */
  readonly name: string;
  /** `file` is a loose file that the user pointed at, to be recognised by its content. */
  readonly kind: 'folder' | 'archive' | 'file';
  /** Where the root lies, so that a check can see the folders above it. Slashes run forward. */
  readonly root: string;
  /** Every file, relative to the root, with forward slashes, sorted by code unit. */
  readonly paths: readonly string[];
  has(path: string): boolean;
  /** A file as diagnostics name it, such as `mod.jar!/data/x.json`. */
  locate(path: string): string;
  /** @throws ModspecError `unreadable-file`, `bad-archive` or `limit-exceeded`. */
  read(path: string): Uint8Array;
  /** A zip or jar in this tree, as a tree of its own. Throws as `read` does. */
  openArchive(path: string): FileTree;
}
