import { getLimit, getMember, limitExceeded, ModspecError, parseJson } from '@modspec/core';
import type { FileTree, JsonNode, LimitOptions } from '@modspec/core';
import type { Diagnostics } from '../check/catalog.js';
import { METADATA_PATHS, readMetadata, type Format, type Metadata } from './metadata.js';

/** What the loader would learn from one jar. A loose metadata file stands for the jar to be. */
export interface Jar {
  readonly file: string;
  readonly origin: 'jar' | 'bundled' | 'source';
  readonly metadata: ReadonlyMap<Format, Metadata>;
  /** From the manifest. */
  readonly version?: string | undefined;
  /** Present for a Fabric or Quilt mod. */
  readonly fabric?: { readonly modId: string | undefined } | undefined;
  readonly providesLanguage?: boolean;
  /** A metadata file that lies where the loader does not look. */
  readonly misplaced?: string | undefined;
  /** Whether something that the loader needs could not be read. */
  readonly isDamaged?: boolean;
}

export interface Reading extends LimitOptions {
  readonly diagnostics: Diagnostics;
}

const MANIFEST = 'META-INF/MANIFEST.MF';
const JAR_JAR_FOLDER = 'META-INF/jarjar/';
const JAR_JAR_INDEX = `${JAR_JAR_FOLDER}metadata.json`;
const MISPLACED = /(^|[/\\])(neoforge\.)?mods\.toml(\.txt)?$/i;
const LANGUAGE_SERVICES = [
  'META-INF/services/net.minecraftforge.forgespi.language.IModLanguageProvider',
  'META-INF/services/net.neoforged.neoforgespi.language.IModLanguageLoader',
];
/** Against the limit on entries, so that a jar that bundles itself soon comes to an end. */
const ENTRIES_PER_BUNDLED_JAR = 1000;

/** A jar, then all that it bundles. Only the entries that describe mods are unpacked. */
export function readJar(tree: FileTree, reading: Reading): Jar[] {
  const maxEntries = getLimit('maxArchiveEntries', reading);
  const jars: Jar[] = [];
  let entries = 0;

  function visit(archive: FileTree, origin: Jar['origin']): void {
    jars.push(describeJar(archive, origin, reading));
    for (const path of bundledPaths(archive, reading)) {
      const file = archive.locate(path);
      const inner = reading.diagnostics.attempt(file, () => archive.openArchive(path));
      entries += ENTRIES_PER_BUNDLED_JAR + (inner?.paths.length ?? 0);
      if (entries > maxEntries)
        throw limitExceeded('maxArchiveEntries', maxEntries, { file: tree.name });
      if (inner) visit(inner, 'bundled');
      else jars.push(damagedJar(file, 'bundled'));
    }
  }

  reading.diagnostics.attempt(tree.name, () => visit(tree, 'jar'));
  return jars;
}

export function damagedJar(file: string, origin: Jar['origin']): Jar {
  return { file, origin, metadata: new Map(), isDamaged: true };
}

function describeJar(tree: FileTree, origin: Jar['origin'], reading: Reading): Jar {
  const { diagnostics, limits } = reading;
  const metadata = new Map<Format, Metadata>();
  for (const [format, path] of METADATA_PATHS) {
    if (!tree.has(path)) continue;
    const source = diagnostics.readText(tree, path);
    if (!source) return damagedJar(tree.name, origin);
    metadata.set(format, readMetadata(format, source, { isSource: false, limits }));
  }
  const needsManifest = [...metadata.values()].some(({ source }) =>
    source.text.includes('jarVersion'),
  );
  const manifest =
    needsManifest && tree.has(MANIFEST) ? diagnostics.readText(tree, MANIFEST) : undefined;
  const isFabric = tree.has('fabric.mod.json') || tree.has('quilt.mod.json');
  const fabricId = getMember(readJson(tree, 'fabric.mod.json', reading), 'id');
  return {
    file: tree.name,
    origin,
    metadata,
    version: manifest && implementationVersion(manifest.text),
    fabric: isFabric
      ? { modId: fabricId?.type === 'string' ? fabricId.value : undefined }
      : undefined,
    providesLanguage: LANGUAGE_SERVICES.some((path) => tree.has(path)),
    misplaced: metadata.size > 0 ? undefined : tree.paths.find((path) => MISPLACED.test(path)),
  };
}

/** Only the main section counts, and a line that starts with a space continues the one before. */
function implementationVersion(manifest: string): string | undefined {
  const [main = ''] = manifest.replaceAll(/\r\n?/g, '\n').split('\n\n', 1);
  return /^Implementation-Version: (.*)$/im.exec(main.replaceAll('\n ', ''))?.[1];
}

/** Jar-in-jar's index may name any path, though its builds use one folder. */
function bundledPaths(tree: FileTree, reading: Reading): Set<string> {
  const index = getMember(readJson(tree, JAR_JAR_INDEX, reading), 'jars');
  const listed = (index?.type === 'array' ? index.items : []).flatMap((item) => {
    const path = getMember(item, 'path');
    return path?.type === 'string' && tree.has(path.value) ? [path.value] : [];
  });
  return new Set([
    ...listed,
    ...tree.paths.filter((path) => path.endsWith('.jar') && path.startsWith(JAR_JAR_FOLDER)),
  ]);
}

/** For files that only add to the picture: a fault in one is passed over. */
function readJson(tree: FileTree, path: string, reading: Reading): JsonNode | undefined {
  const source = tree.has(path) ? reading.diagnostics.readText(tree, path) : undefined;
  try {
    return source && parseJson(source, reading).root;
  } catch (error) {
    if (error instanceof ModspecError) return undefined;
    throw error;
  }
}
