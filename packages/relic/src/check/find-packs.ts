import type { FileTree } from '@modspec/core';
import { OF_INTEREST, placeFile } from './place-file.js';

/** A relic file that the game does not look at. */
export interface UnseenFile {
  readonly file: string;
  readonly cause: string;
  readonly hint: string;
}

export interface Survey {
  readonly packs: readonly FileTree[];
  readonly unseen: readonly UnseenFile[];
}

/** Where files that lie in no pack are taken to be. */
export const LOOSE_NAMESPACE = 'loose-files';

/**
 * Finds the packs with relic files or language files at any depth of these trees: in a source
 * tree, a game folder, or above a subfolder. A loose file is recognised by its content.
 */
export function findRelicPacks(trees: readonly FileTree[]): readonly FileTree[] {
  return surveyPacks(trees).packs;
}

export function surveyPacks(trees: readonly FileTree[]): Survey {
  const unseen: UnseenFile[] = [];
  let looseCount = 0;
  const packs = trees.flatMap((tree) => {
    const isAllOfInterest = tree.kind === 'file' || OF_INTEREST.test(tree.root);
    const root = tree.kind === 'archive' || tree.root === '' ? '' : `${tree.root}/`;
    /** For each folder that is a pack, its paths as the game sees them and as the tree has them. */
    const found = new Map<string, Map<string, string>>();
    for (const path of tree.paths) {
      if (!isAllOfInterest && !OF_INTEREST.test(path)) continue;
      const placed = placeFile(tree, path, root + path);
      if (!placed) continue;
      if ('cause' in placed) {
        unseen.push({ file: tree.locate(path), ...placed });
        continue;
      }
      const isLoose = 'folder' in placed;
      const seenAs = isLoose
        ? `data/${LOOSE_NAMESPACE}/${placed.folder}/${++looseCount}.json`
        : placed.seenAs;
      const folder = isLoose ? '' : path.slice(0, Math.max(0, path.length - seenAs.length));
      found.set(folder, (found.get(folder) ?? new Map<string, string>()).set(seenAs, path));
    }
    unseen.push(...findZippedTooDeep(tree, found));
    return [...found].map(([folder, paths]) => viewOf(tree, folder, paths));
  });
  return { packs, unseen };
}

function findZippedTooDeep(
  tree: FileTree,
  found: ReadonlyMap<string, ReadonlyMap<string, string>>,
): UnseenFile[] {
  if (tree.kind !== 'archive' || !/\.zip$/i.test(tree.name) || tree.has('pack.mcmeta')) return [];
  const [first, second] = found;
  if (!first || second) return [];
  const [folder, paths] = first;
  const hasData = [...paths.keys()].some((path) => path.startsWith('data/'));
  if (!hasData || !/^[^/]+\/$/.test(folder) || !tree.has(`${folder}pack.mcmeta`)) return [];
  const hint = `Zip the contents of ${folder}, not the folder itself.`;
  return [{ file: tree.name, cause: 'the pack is zipped one folder too deep', hint }];
}

/** Some of a tree's files under other paths. Diagnostics still name the real ones. */
function viewOf(tree: FileTree, folder: string, paths: ReadonlyMap<string, string>): FileTree {
  const real = (path: string): string => paths.get(path) ?? folder + path;
  return {
    name: folder === '' ? tree.name : tree.locate(folder.slice(0, -1)),
    kind: tree.kind,
    root: folder === '' ? tree.root : `${tree.root}/${folder.slice(0, -1)}`,
    paths: [...paths.keys()].sort(),
    has: (path) => paths.has(path),
    locate: (path) => tree.locate(real(path)),
    read: (path) => tree.read(real(path)),
    openArchive: (path) => tree.openArchive(real(path)),
  };
}
