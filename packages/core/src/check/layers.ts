import { CORE_DIAGNOSTICS } from '../diagnostics/catalog.js';
import { DiagnosticList } from '../diagnostics/diagnostic-list.js';
import type { Loaded } from '../diagnostics/diagnostic.js';
import type { FileTree } from '../files/file-tree.js';

const ARCHIVE = /\.(jar|zip)$/i;
/** Archives elsewhere are backups, libraries and build tools, which the game does not load. */
const PACK_FOLDER = /(^|\/)(mods|datapacks|resourcepacks|openloader|global_packs|paxi)\//i;
const MOD_JAR = /\.jar$/i;

/**
 * Unpacks trees into the layers that the game would load. Below each tree come the mod jars in
 * it, then its zipped packs.
 */
export function expandArchives(trees: readonly FileTree[]): Loaded<FileTree[]> {
  const diagnostics = new DiagnosticList(CORE_DIAGNOSTICS);
  const value = trees.flatMap((tree) => {
    // What a mod jar bundles is for its loader to decide.
    if (tree.kind === 'archive' && MOD_JAR.test(tree.name)) return [tree];
    const archives = tree.paths
      .filter((path) => ARCHIVE.test(path) && !/(^|\/)\._/.test(path))
      .filter((path) => !path.includes('/') || PACK_FOLDER.test(path))
      .sort((left, right) => Number(MOD_JAR.test(right)) - Number(MOD_JAR.test(left)))
      .flatMap(
        (path) => diagnostics.attempt(tree.locate(path), () => tree.openArchive(path)) ?? [],
      );
    return [...archives, tree];
  });
  return { value, diagnostics: diagnostics.toArray() };
}
