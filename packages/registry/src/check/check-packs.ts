import { DiagnosticList } from '@modspec/core';
import type { CheckReport, FileTree, LimitOptions, SourceText } from '@modspec/core';
import { readTagFile, type TagEntry, type TagFile } from '../tags/read-tag-file.js';
import { reportLoops } from '../tags/report-loops.js';
import { applyFile, resolveTags } from '../tags/resolve-tags.js';
import { REGISTRY_DIAGNOSTICS } from './catalog.js';
import { PlacementCheck } from './check-placement.js';
import { checkReferences } from './check-references.js';
import { Namespaces } from './namespaces.js';
import { findTagPaths, type TagPath } from './tag-paths.js';

export interface RegistryCheckOptions extends LimitOptions {
  /** Such as `1.20.1`. Without it, a data pack's format says which folders count. */
  readonly minecraft?: string;
  readonly loader?: 'forge' | 'neoforge';
}

const FIRST_LENIENT_MINOR = 19;
const FIRST_SINGULAR_MINOR = 21;
/** The game and the loaders bring tags and elements of their own. */
const PROVIDED = ['minecraft', 'c', 'forge', 'neoforge', 'fabric'];
const LOOKS_LIKE_TAG = /["'“]values["'”]\s*:\s*\[\s*(?:["'“\]]|\{\s*"(?:id|required)")/;

/** Finds and checks the tag files in layered packs, the last on top. */
export function checkRegistryFiles(
  packs: readonly FileTree[],
  options: RegistryCheckOptions = {},
): CheckReport {
  const check = new TagCheck(options);
  for (const tree of packs) {
    const tags = findTagPaths(tree);
    for (const tag of tags) check.addFile(tag);
    if (tree.kind === 'file' && tags.length === 0) check.addLooseFiles(tree);
  }
  check.relate(packs);
  const examined = [{ what: 'tag file', files: check.files }];
  return { diagnostics: check.diagnostics.toArray(), examined, notes: [] };
}

class TagCheck {
  readonly diagnostics = new DiagnosticList(REGISTRY_DIAGNOSTICS);
  readonly files: string[] = [];
  readonly #options: RegistryCheckOptions;
  /** The 20 of 1.20.1. */
  readonly #minor: number | undefined;
  readonly #placement: PlacementCheck;
  readonly #folders = new Map<string, Map<string, TagEntry[]>>();
  readonly #packs = new Map<string, string>();
  readonly #written = new Set<string>();

  constructor(options: RegistryCheckOptions) {
    const minor = minorOf(options.minecraft);
    const reader = `Minecraft ${options.minecraft}`;
    const style = minor === undefined ? minor : { isPlural: minor < FIRST_SINGULAR_MINOR, reader };
    this.#options = options;
    this.#minor = minor;
    this.#placement = new PlacementCheck(style, this.diagnostics);
  }

  addFile(tag: TagPath): void {
    const { tree, path, packRoot, folder, name } = tag;
    const source = this.diagnostics.readText(tree, path);
    // A mod may keep files of its own format in a folder of its own.
    if (!source || (folder === undefined && !LOOKS_LIKE_TAG.test(source.text))) return;
    this.files.push(source.file);
    if (!this.#placement.isRead(tag)) return;
    const file = this.#read(source);

    // A pack inside a mod is loaded only if the mod's code says so.
    if (folder === undefined || (packRoot !== '' && /\.jar$/i.test(tree.name))) return;
    this.#written.add(`${folder} ${name}`);
    if (packRoot !== undefined) this.#packs.set(source.file, tree.locate(packRoot));
    const tags = this.#folders.get(folder) ?? new Map<string, TagEntry[]>();
    this.#folders.set(folder, tags);
    if (file) applyFile(tags, name, file);
  }

  addLooseFiles(tree: FileTree): void {
    for (const path of tree.paths.filter((each) => /\.json$/i.test(each))) {
      const source = this.diagnostics.readText(tree, path);
      if (!source || !LOOKS_LIKE_TAG.test(source.text)) continue;
      this.files.push(source.file);
      this.#read(source);
    }
  }

  /** Checks what the files say about each other. */
  relate(trees: readonly FileTree[]): void {
    if (this.#folders.size === 0) return;
    const { diagnostics } = this;
    const options = { limits: this.#options.limits, exists: () => true };
    for (const tags of this.#folders.values()) {
      // Only references can loop, so the elements need no flattening.
      const references = [...tags].map(
        ([name, entries]) =>
          [name, entries.filter((each) => each.isTag && each.isRequired)] as const,
      );
      reportLoops(resolveTags(new Map(references), options), diagnostics);
    }

    const lacksForge =
      this.#options.loader === 'neoforge' && (this.#minor ?? 0) >= FIRST_SINGULAR_MINOR;
    const provided = PROVIDED.filter((namespace) => !lacksForge || namespace !== 'forge');
    const namespaces = new Namespaces(trees, provided);
    checkReferences(this.#folders, {
      namespaces,
      packs: this.#packs,
      written: this.#written,
      diagnostics,
    });
  }

  #read(source: SourceText): TagFile | undefined {
    const isLenient = (this.#minor ?? Infinity) >= FIRST_LENIENT_MINOR;
    const { limits } = this.#options;
    return readTagFile(source, { limits, isLenient, diagnostics: this.diagnostics });
  }
}

/** Versions that no longer start with 1 are later than all that do. */
function minorOf(minecraft: string | undefined): number | undefined {
  const [, major, minor] = /^(\d+)\.(\d+)/.exec(minecraft ?? '') ?? [];
  if (major === undefined) return undefined;
  return major === '1' ? Number(minor) : Infinity;
}
