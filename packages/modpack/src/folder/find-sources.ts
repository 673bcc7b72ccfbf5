import type { FileTree } from '@modspec/core';
import type { Jar, Reading } from './jar.js';
import { readMetadata, type Format } from './metadata.js';
import { baseName, type ModSet } from './mod-set.js';

const METADATA_NAME = /(^|\/)((neoforge\.)?mods\.toml|mcmod\.info)(\.txt)?$/i;
/** Forge 1.12 loads a folder as it does a jar, so an mcmod.info is not meant. */
const UNPACKED_IN_MODS = /^(.*\/mods\/)(?:[^/]+\/)?META-INF\/[^/]+$/i;
const MODS_TOML_CONTENT = /^[ \t]*(modLoader[ \t]*=|\[\[mods\]\])/m;

/** Metadata files outside jars, as in a source tree, grouped by the folder that they share. */
export function findSourceSets(pack: FileTree, reading: Reading): ModSet[] {
  const byFolder = new Map<string, Jar[]>();
  const candidates = pack.paths.filter(
    (path) => METADATA_NAME.test(path) || (pack.kind === 'file' && /\.toml$/i.test(path)),
  );
  for (const path of withoutUnpackedAmongJars(candidates, pack, reading)) {
    const jar = readSource(pack, path, reading);
    if (!jar) continue;
    // Unpacked mods lie side by side, each in a folder of its own.
    const folder = path
      .split('/')
      .filter((name) => name !== 'META-INF')
      .slice(0, -2)
      .join('/');
    const siblings = byFolder.get(folder) ?? [];
    siblings.push(jar);
    byFolder.set(folder, siblings);
  }
  return [...byFolder].map(([folder, jars]) => {
    const name = folder === '' ? pack.name : pack.locate(folder);
    return {
      name: (jars.length === 1 && jars[0]?.file) || name,
      scope: 'part',
      jars,
      notLoaded: [],
    };
  });
}

/** Reports and leaves out the mods that were unpacked into a real mods folder. */
function withoutUnpackedAmongJars(
  paths: readonly string[],
  pack: FileTree,
  { diagnostics }: Reading,
): string[] {
  if (paths.length === 0) return [];
  const jars = pack.paths.filter((path) => path.endsWith('.jar'));
  const jarFolders = new Set(
    jars.map((path) => `/${pack.root}/${path}`.slice(0, -baseName(path).length)),
  );
  return paths.filter((path) => {
    const [, modsFolder = ''] = UNPACKED_IN_MODS.exec(`/${pack.root}/${path}`) ?? [];
    if (!jarFolders.has(modsFolder)) return true;
    diagnostics.add(
      'modpack/not-loaded',
      { file: pack.locate(path) },
      {
        message: 'The game skips this mod: it loads jars, and this one is unpacked.',
        hint: 'Put the jar itself into the mods folder.',
        severity: 'warning',
      },
    );
    return false;
  });
}

function readSource(
  pack: FileTree,
  path: string,
  { diagnostics, limits }: Reading,
): Jar | undefined {
  const source = diagnostics.readText(pack, path);
  if (!source) return undefined;
  const name = baseName(path);
  const format = formatOf(name);
  const isInPlace = format === 'mcmod.info' || /\/META-INF\/[^/]+$/i.test(`${pack.root}/${path}`);
  const isMeant = isInPlace || (pack.kind === 'file' && name === format);
  if (!isMeant && !MODS_TOML_CONTENT.test(source.text)) return undefined;
  if (isInPlace && name !== format && METADATA_NAME.test(name)) {
    const message = `The loader will not read this file: it looks for exactly ${format}.`;
    const finding = { message, hint: 'Rename it.', severity: 'warning' } as const;
    diagnostics.add('modpack/not-loaded', { file: source.file }, finding);
  }
  const metadata = readMetadata(format, source, { isSource: true, limits });
  return { file: source.file, origin: 'source', metadata: new Map([[format, metadata]]) };
}

function formatOf(name: string): Format {
  if (/mcmod\.info/i.test(name)) return 'mcmod.info';
  return /neoforge\.mods/i.test(name) ? 'neoforge.mods.toml' : 'mods.toml';
}
