import type { FileTree } from '@modspec/core';
import { ONCE_PLURAL } from '../tags/tag-folders.js';
import { LAYOUTS } from '../versions/vanilla-registries.js';

/** A file that lies where a tag would, give or take a slip. */
export interface TagPath {
  readonly tree: FileTree;
  readonly path: string;
  /** The path of its pack within the tree, with its slash. Undefined if the tree starts below. */
  readonly packRoot: string | undefined;
  /** From `data/` on, as written. */
  readonly written: string;
  /** The same as the game would want it. */
  readonly proper: string;
  /** Undefined for a mod's registry, where the folder cannot be told from the tag's own path. */
  readonly folder: string | undefined;
  readonly name: string;
}

const TAG_PATH = /(?:^|\/)(data\/([^/]+)\/tags?\/(.+?)\.json(?:\.txt|\.json)?)$/i;
const PATH_WITHOUT_NAMESPACE = /(?:^|\/)(data\/()tags\/(.+)\.json)$/;
const MAY_BE_TAG = /(?:^|\/)tags?\//i;
/** What macOS adds to a zip. */
const RESOURCE_FORK = /(?:^|\/)\._/;

const KNOWN_FOLDERS: ReadonlySet<string> = new Set([
  ...LAYOUTS['1.20.1'].leading.map(({ name }) => name),
  ...[...ONCE_PLURAL].flatMap((name) => [name, `${name}s`]),
  'damage_type',
]);

export function findTagPaths(tree: FileTree): TagPath[] {
  const above = tree.kind === 'archive' ? '' : `${tree.root}/`;
  const paths = MAY_BE_TAG.test(above)
    ? tree.paths
    : tree.paths.filter((at) => MAY_BE_TAG.test(at));
  return paths.flatMap((path) => {
    const match =
      TAG_PATH.exec(path) ?? TAG_PATH.exec(above + path) ?? PATH_WITHOUT_NAMESPACE.exec(path);
    if (!match || RESOURCE_FORK.test(path)) return [];
    const [, written = '', ...parts] = match;
    const [namespace, rest = ''] = parts.map((part) =>
      part.toLowerCase().replaceAll(/[^\w./-]/g, '_'),
    );
    const folder = namespace ? folderOf(rest) : undefined;
    return {
      tree,
      path,
      packRoot: written.length <= path.length ? path.slice(0, -written.length) : undefined,
      written,
      proper: `data/${namespace || '<namespace>'}/tags/${rest}.json`,
      folder,
      name: `${namespace}:${folder === undefined ? rest : rest.slice(folder.length + 1)}`,
    };
  });
}

function folderOf(rest: string): string | undefined {
  const [, folder] = /^(worldgen\/[^/]+|[^/]+)\//.exec(rest) ?? [];
  return folder?.startsWith('worldgen/') || KNOWN_FOLDERS.has(folder ?? '') ? folder : undefined;
}
