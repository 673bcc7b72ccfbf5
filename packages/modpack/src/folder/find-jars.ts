import { compareStrings, type FileTree } from '@modspec/core';
import { damagedJar, readJar, type Jar, type Reading } from './jar.js';
import { baseName, type ModSet } from './mod-set.js';

/** A file that is, or was, a mod jar. */
interface Candidate {
  readonly file: string;
  readonly state: 'loaded' | 'disabled' | 'in-subfolder';
  open(): FileTree;
}

interface JarFolder {
  readonly name: string;
  readonly scope: ModSet['scope'];
  readonly candidates: Candidate[];
}

const JAR = /\.jar$/i;
const JAR_LIKE = /\.jar(\.(disabled|old|bak|off|zip))?$/i;
const IN_MODS = /^((?:.*?\/)??mods)\/(.+)$/i;
/** An exported pack, like one for packwiz, downloads most of its mods, and a build's output is no pack at all. */
const PARTIAL_FOLDER = /(overrides\/mods|\/libs)$/i;
const BUILD_BY_PRODUCT = /-(sources|javadoc)\.jar$/;

export function isJar(tree: FileTree): boolean {
  return tree.kind === 'archive' && JAR.test(tree.name);
}

/**
 * The mod jars in layered packs. Layers make up one game, in which a jar replaces an earlier one
 * of its name; but a pack that holds several mods folders is a collection of separate games.
 */
export function findJarSets(
  packs: readonly FileTree[],
  opened: ReadonlyMap<string, FileTree>,
  reading: Reading,
): ModSet[] {
  const byPack = packs.map((pack) => (isJar(pack) ? [loneJar(pack)] : findFolders(pack, opened)));
  const layers = byPack.filter((folders) => folders.length === 1).flat();
  const separate = byPack.filter((folders) => folders.length > 1).flat();
  return [...merge(layers), ...separate].map(({ name, scope, candidates }) => ({
    name,
    scope,
    jars: candidates
      .filter(({ state }) => state === 'loaded')
      .sort((left, right) => compareStrings(sortKey(left), sortKey(right)))
      .flatMap((candidate) => read(candidate, reading)),
    notLoaded: candidates
      .filter(({ state }) => state !== 'loaded')
      .map(({ file, state }) => ({ file, isDisabled: state === 'disabled' })),
  }));
}

function loneJar(jar: FileTree): JarFolder {
  const candidate = { file: jar.name, state: 'loaded', open: () => jar } as const;
  return { name: jar.name, scope: 'part', candidates: [candidate] };
}

function findFolders(pack: FileTree, opened: ReadonlyMap<string, FileTree>): JarFolder[] {
  const folders = new Map<string, JarFolder>();
  const isModsFolder = /(^|\/)mods$/i.test(pack.root);
  const isPackwiz = pack.has('pack.toml') && pack.has('index.toml');
  for (const path of pack.paths) {
    if (!JAR_LIKE.test(path) || /(^|\/)\./.test(path.replace('.minecraft/', ''))) continue;
    const [, folder = '', rest = path] = (!isModsFolder && IN_MODS.exec(path)) || [];
    const isInMods = isModsFolder || folder !== '';
    if (!isInMods && (path.includes('/') || BUILD_BY_PRODUCT.test(path))) continue;

    const file = pack.locate(path);
    // Forge 1.12 also reads a subfolder that is named after the game's version.
    const isDeep = rest.replace(/^1\.12\.2\//, '').includes('/');
    const state = isDeep ? 'in-subfolder' : JAR.test(path) ? 'loaded' : 'disabled';
    const isPartial =
      pack.kind === 'file' ||
      isPackwiz ||
      PARTIAL_FOLDER.test(pack.root + (folder && `/${folder}`));
    const name = folder === '' ? pack.name : pack.locate(folder);
    const found = folders.get(folder) ?? {
      name,
      scope: isPartial ? 'part' : 'pack',
      candidates: [],
    };
    found.candidates.push({ file, state, open: () => opened.get(file) ?? pack.openArchive(path) });
    folders.set(folder, found);
  }
  // Jars beside a mods folder are installers and servers.
  if (folders.size > 1) folders.delete('');
  return [...folders.values()];
}

function merge(layers: readonly JarFolder[]): JarFolder[] {
  if (layers.length < 2) return [...layers];
  const candidates = new Map(
    layers.flatMap((layer) => layer.candidates).map((each) => [baseName(each.file), each]),
  );
  const pack = layers.find(({ scope }) => scope === 'pack');
  const { name = 'the given jars', scope = 'jars' } = pack ?? {};
  return [{ name, scope, candidates: [...candidates.values()] }];
}

function read(candidate: Candidate, reading: Reading): Jar[] {
  const tree = reading.diagnostics.attempt(candidate.file, () => candidate.open());
  return tree ? readJar(tree, reading) : [damagedJar(candidate.file, 'jar')];
}

function sortKey({ file }: Candidate): string {
  return baseName(file).toLowerCase();
}
