import { compareStrings, type FileTree } from '@modspec/core';
import type { EntryId } from './registry-type.js';
import type { PackFile } from './origin.js';

/** The topmost of the files at one path. */
export interface FoundFile {
  readonly tree: FileTree;
  readonly path: string;
  /** `namespace:path`, as the game's log names it. */
  readonly resource: string;
  readonly hides: readonly PackFile[];
}

const NO_FILES: readonly PackFile[] = Object.freeze([]);
const DATA_PATH = /^data\/([a-z0-9_.-]+)\/([^/]+)\/([a-z0-9_./-]*)\.json$/;

/** The registry folder and resource name of a path that Minecraft sees. */
export function parseDataPath(path: string): { folder: string; resource: string } | undefined {
  const [, namespace, folder, name] = DATA_PATH.exec(path) ?? [];
  return folder === undefined ? undefined : { folder, resource: `${namespace}:${name}` };
}

/** The resource at which a mod's jar repeats an entry that it registers from code. */
export function modResourceOf(id: EntryId): string {
  return `library_of_exile:${id?.replaceAll(':', '_')}`;
}

/** The files of each folder in the order of loading. A later pack hides the same path. */
export function findFiles(
  packs: readonly FileTree[],
  folders: readonly string[],
): Map<string, FoundFile[]> {
  const found = new Map(folders.map((folder) => [folder, new Map<string, FoundFile>()]));
  for (const tree of packs) {
    for (const path of tree.paths) {
      const parsed = path.startsWith('data/') ? parseDataPath(path) : undefined;
      const files = parsed && found.get(parsed.folder);
      if (!files) continue;
      const below = files.get(parsed.resource);
      const hides = below ? [...below.hides, nameFile(below)] : NO_FILES;
      files.set(parsed.resource, { tree, path, resource: parsed.resource, hides });
    }
  }
  const inOrder = (files: Map<string, FoundFile>): FoundFile[] =>
    [...files.values()].sort((left, right) => compareStrings(left.resource, right.resource));
  return new Map([...found].map(([folder, files]) => [folder, inOrder(files)]));
}

export function nameFile({ tree, path }: FoundFile): PackFile {
  return { pack: tree.name, file: tree.locate(path) };
}
