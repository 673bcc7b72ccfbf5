import type { FileTree } from '@modspec/core';
import { pack, type Files } from './pack.fixture.js';

/** Files as if they came from an archive of this name. */
export function archive(name: string, ...parts: Files[]): FileTree {
  return {
    ...pack(...parts),
    name,
    root: `${name}!`,
    kind: 'archive',
    locate: (path) => `${name}!/${path}`,
  };
}

/** Moves files to where a mod's jar has them. */
export const atModPath = (files: Files): Files =>
  renamed(files, (path) => path.replace('data/test/', 'data/library_of_exile/'));

export function renamed(files: Files, rename: (path: string) => string): Files {
  return Object.fromEntries(Object.entries(files).map(([path, text]) => [rename(path), text]));
}
