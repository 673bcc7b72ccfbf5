import type { FileTree } from '@modspec/core';

export type FileKind = 'animation' | 'model';

/** Versions 3 and 4 have their folders directly in the namespace, and 5 below `geckolib/`. */
export type Layout = 'namespace' | 'geckolib';

/** A file that may be GeckoLib's, judged by its path alone. */
export interface Candidate {
  readonly pack: FileTree;
  readonly path: string;
  /** By its folder, or else by its ending. */
  readonly kind: FileKind | undefined;
  /** By its ending alone. */
  readonly namedKind: FileKind | undefined;
  /** Undefined for a loose file. */
  readonly resource: Resource | undefined;
  /** Where to look for its partner: a namespace, or a folder. */
  readonly scope: string;
  /** Its path below the folder of its kind, without endings. */
  readonly stem: string;
}

export interface Resource {
  /** From the namespace on, as written. */
  readonly path: string;
  readonly layout: Layout;
}

const JSON_NAME = /\.json(\.txt)?$/i;
const ENDINGS = /(?:\.(animation|geo))?\.json(\.txt)?$/i;
const RESOURCE =
  /(?:^|\/)assets\/(([^/]+)\/(animations|geo|geckolib\/(?:animations|models))\/(.+))$/i;
const ANY_ASSET = /(?:^|\/)assets\/[^/]+\/[^/]+\//;
const KIND_FOLDER = /\/(animations|geo|models)$/;

export function layoutOfPath(path: string): Layout | undefined {
  const folder = RESOURCE.exec(path)?.[3];
  return folder === undefined ? undefined : folder.includes('/') ? 'geckolib' : 'namespace';
}

export function findCandidates(packs: readonly FileTree[]): Candidate[] {
  const all = packs.flatMap((pack) => pack.paths.flatMap((path) => classify(pack, path) ?? []));
  // What a higher layer replaces in an archive is never loaded.
  const loaded = all.filter((each) => !isZippedTooDeep(each));
  const topPack = new Map(loaded.map(({ resource, pack }) => [resource?.path, pack]));
  const isReplaced = ({ resource, pack }: Candidate): boolean =>
    resource !== undefined && pack.kind === 'archive' && topPack.get(resource.path) !== pack;
  return all.filter((each) => isZippedTooDeep(each) || !isReplaced(each));
}

export function isZippedTooDeep({ pack, path }: Candidate): boolean {
  const isResourcePack = /resourcepacks[\\/][^\\/]+\.zip$/i.test(pack.name);
  return isResourcePack && !path.startsWith('assets/') && !pack.has('pack.mcmeta');
}

function classify(pack: FileTree, path: string): Candidate | undefined {
  const isJar = pack.kind === 'archive' && /\.jar$/i.test(pack.name);
  if ((isJar && !path.startsWith('assets/')) || !JSON_NAME.test(path)) return undefined;
  const fullPath = pack.kind === 'archive' ? path : `${pack.root}/${path}`;
  const match = RESOURCE.exec(fullPath);
  const ending = ENDINGS.exec(path)?.[1]?.toLowerCase();
  if ((!match && !ending && pack.kind !== 'file') || /(^|\/)\._/.test(path)) return undefined;
  const namedKind = ending === undefined ? undefined : ending === 'geo' ? 'model' : 'animation';

  if (match && (!isJar || match.index === 0)) {
    const [, resourcePath = '', scope = '', folder = '', rest = ''] = match;
    const kind = /animations$/i.test(folder) ? 'animation' : 'model';
    const resource = { path: resourcePath, layout: layoutOfPath(fullPath)! };
    return { pack, path, kind, namedKind, resource, scope, stem: rest.replace(ENDINGS, '') };
  }
  // Other mods and Bedrock use the same format, in folders of their own.
  const isForeign = isJar || ANY_ASSET.test(path) || isInBedrockPack(pack, path);
  if (isForeign && pack.kind !== 'file') return undefined;
  const nameStart = fullPath.lastIndexOf('/') + 1;
  const scope = fullPath.slice(0, Math.max(nameStart - 1, 0)).replace(KIND_FOLDER, '');
  const stem = fullPath.slice(nameStart).replace(ENDINGS, '');
  return { pack, path, kind: namedKind, namedKind, resource: undefined, scope, stem };
}

function isInBedrockPack(pack: FileTree, path: string): boolean {
  const root = /^(.*?\/|)(?:animations|models)\//.exec(path)?.[1];
  return root !== undefined && pack.has(`${root}manifest.json`);
}

const FIRST_KEY =
  /^\s*\{\s*"(format_version|geckolib_format_version|animations|minecraft:geometry)"/;

/** What a file looks like, even if it is no valid JSON. */
export function kindOfContent(text: string): FileKind | undefined {
  if (!FIRST_KEY.test(text)) return undefined;
  if (text.includes('"minecraft:geometry"')) return 'model';
  return /"animations"\s*:\s*\{/.test(text) ? 'animation' : undefined;
}
