import { DiagnosticList, type FileTree } from '@modspec/core';
import { REGISTRY_DIAGNOSTICS } from './catalog.js';

/**
 * - `here`: its files are among those checked.
 * - `elsewhere`: it will be in the game, but its files cannot be seen.
 * - `unknown`: nothing says that it will be in the game.
 */
export type Presence = 'here' | 'elsewhere' | 'unknown';

const OWN_FILE = /(?:^|\/)(?:assets\/([^/]+)\/|data\/([^/]+)\/(?!tags\/))/;
const MODS_TOML = /(?:^|\/)META-INF\/(?:neoforge\.)?mods\.toml$/;
const BUNDLED_JAR = /^META-INF\/(?:jarjar|jars)\/(.+)\.jar$/;
const MOD_ID = /^[ \t]*modId[ \t]*=[ \t]*["']([^"'\n]+)/m;
const NOT_NEEDED = /^[ \t]*(mandatory[ \t]*=[ \t]*false|type[ \t]*=[ \t]*["'](?!required))/im;

const squeeze = (name: string): string => name.toLowerCase().replaceAll(/[^a-z0-9]/g, '');

/** What the checked files say about which mods will be in the game. */
export class Namespaces {
  readonly #withFiles = new Set<string>();
  readonly #mods = new Set<string>();
  readonly #needed = new Set<string>();
  readonly #bundledJars: string[] = [];
  readonly #presences = new Map<string, Presence>();

  constructor(trees: readonly FileTree[], provided: readonly string[]) {
    for (const namespace of provided) this.#presences.set(namespace, 'elsewhere');
    for (const tree of trees) {
      for (const path of tree.paths) this.#examine(tree, path);
    }
  }

  presenceOf(namespace: string): Presence {
    const presence = this.#presences.get(namespace) ?? this.#judge(namespace);
    this.#presences.set(namespace, presence);
    return presence;
  }

  #judge(namespace: string): Presence {
    if (this.#mods.has(namespace)) return 'here';
    const isBundled = this.#bundledJars.some((jar) => jar.includes(squeeze(namespace)));
    // A mod often holds a few files in the namespace of a mod that it needs.
    if (isBundled || this.#needed.has(namespace)) return 'elsewhere';
    return this.#withFiles.has(namespace) ? 'here' : 'unknown';
  }

  #examine(tree: FileTree, path: string): void {
    if (path.endsWith('.class')) return;
    const [, ofAssets, ofData] = OWN_FILE.exec(path) ?? [];
    const namespace = ofAssets ?? ofData;
    if (namespace !== undefined) this.#withFiles.add(namespace);
    else if (MODS_TOML.test(path)) this.#skimModsToml(tree, path);
    else if (BUNDLED_JAR.test(path))
      this.#bundledJars.push(squeeze(path.replace(BUNDLED_JAR, '$1')));
  }

  /** Only the ids matter here. The file's faults are for `@modspec/modpack` to find. */
  #skimModsToml(tree: FileTree, path: string): void {
    const text = new DiagnosticList(REGISTRY_DIAGNOSTICS).readText(tree, path)?.text ?? '';
    for (const table of text.split(/^[ \t]*\[\[[ \t]*/m)) {
      const [, id] = MOD_ID.exec(table) ?? [];
      if (id === undefined) continue;
      if (table.startsWith('mods')) this.#mods.add(id);
      else if (!NOT_NEEDED.test(table)) this.#needed.add(id);
    }
  }
}
