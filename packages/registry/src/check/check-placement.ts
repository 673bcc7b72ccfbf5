import { DiagnosticList, suggestName, type FileTree } from '@modspec/core';
import { ONCE_PLURAL } from '../tags/tag-folders.js';
import { REGISTRY_DIAGNOSTICS, type RegistryCode } from './catalog.js';
import type { TagPath } from './tag-paths.js';

/** Which spelling of the tag folders a game reads, and how we know. */
export interface FolderStyle {
  readonly isPlural: boolean;
  /** The subject of a sentence: `Minecraft 1.21`. */
  readonly reader: string;
}

const LAST_PLURAL_FORMAT = 41;
const FIRST_SINGULAR_FORMAT = 48;

/** Reports tag files that lie where the game does not look. */
export class PlacementCheck {
  /** Faults of a whole pack or folder, which are reported at its first file. */
  readonly #reported = new Set<string>();
  readonly #styles = new Map<string, FolderStyle | undefined>();

  constructor(
    readonly style: FolderStyle | undefined,
    readonly diagnostics: DiagnosticList<RegistryCode>,
  ) {}

  /** Tells whether the game reads the file. */
  isRead(tag: TagPath): boolean {
    const { written, proper } = tag;
    if (written !== proper) {
      const message = `The game will not read this file: ${describeSlip(written)}.`;
      this.#report(tag, tag.path, message, `Rename it to ${proper}.`);
      return false;
    }
    if (written.split('/').length === 4) {
      const message = "The game will not read this file: it lies in no registry's folder.";
      this.#report(tag, tag.path, message, 'Move it into a folder such as tags/items/.');
      return false;
    }
    this.#checkZipDepth(tag);
    return tag.folder === undefined ? !this.#isFolderMisspelt(tag) : this.#isInRightFolder(tag);
  }

  /** A mod's registry lies two folders deep, so a single folder with a near miss is a slip. */
  #isFolderMisspelt(tag: TagPath): boolean {
    const [folder = '', ...below] = tag.written.split('/').slice(3);
    if (below.length > 1) return false;
    const ending =
      ((this.style ?? this.#styleOfPack(tag))?.isPlural ?? folder.endsWith('s')) ? 's' : '';
    const meant = suggestName(
      folder,
      [...ONCE_PLURAL].map((name) => name + ending),
    );
    if (!meant) return false;
    const message = `The game has no registry for tags/${folder}/, so it ignores the files there.`;
    this.#report(tag, `${tag.packRoot} ${folder}`, message, `Rename the folder to ${meant}.`);
    return true;
  }

  #checkZipDepth(tag: TagPath): void {
    const { tree, packRoot = '' } = tag;
    const isOneTooDeep = /\.zip$/i.test(tree.name) && /^[^/]+\/$/.test(packRoot);
    if (!isOneTooDeep || !tree.has(`${packRoot}pack.mcmeta`) || tree.has('pack.mcmeta')) return;
    const message = `The game will not read this pack's tags: they are zipped inside the folder ${packRoot}.`;
    this.#report(tag, packRoot, message, 'Zip the contents of that folder, not the folder itself.');
  }

  #isInRightFolder(tag: TagPath): boolean {
    const { tree, packRoot = '', folder = '', written } = tag;
    const singular = folder.replace(/s$/, '');
    const style = ONCE_PLURAL.has(singular) && (this.style ?? this.#styleOfPack(tag));
    if (!style) return true;
    const wanted = style.isPlural ? `${singular}s` : singular;
    if (folder === wanted) return true;
    // A pack for several versions holds each tag in both folders.
    if (!tree.has(packRoot + written.replace(`/tags/${folder}/`, `/tags/${wanted}/`))) {
      const message = `${style.reader} reads tags/${wanted}/, so it ignores the files in tags/${folder}/.`;
      this.#report(tag, `${packRoot} ${folder}`, message, `Rename the folder to ${wanted}.`);
    }
    return false;
  }

  #styleOfPack({ tree, packRoot }: TagPath): FolderStyle | undefined {
    if (packRoot === undefined) return undefined;
    const pack = tree.locate(packRoot);
    if (!this.#styles.has(pack)) this.#styles.set(pack, readStyle(tree, packRoot));
    return this.#styles.get(pack);
  }

  #report({ tree, path }: TagPath, cause: string, message: string, hint: string): void {
    const key = `${tree.name}\0${cause}`;
    if (this.#reported.has(key)) return;
    this.#reported.add(key);
    this.diagnostics.add('registry/tag-not-read', { file: tree.locate(path) }, { message, hint });
  }
}

function describeSlip(written: string): string {
  if (/^data\/tags\/(?!tags?\/)/.test(written)) return 'its path has no namespace';
  if (/\.json\.\w+$/i.test(written)) return 'its name has a second ending';
  if (/[A-Z]/.test(written)) return 'its path has capitals';
  if (written.split('/')[2] === 'tag') return 'the folder is called tags, not tag';
  return 'its path holds a character that no name may have';
}

/** A mod's pack format is often out of date, so only that of a plain data pack counts. */
function readStyle(tree: FileTree, packRoot: string): FolderStyle | undefined {
  const isMod = ['META-INF/mods.toml', 'META-INF/neoforge.mods.toml', 'fabric.mod.json'].some(
    (path) => tree.has(packRoot + path),
  );
  const path = `${packRoot}pack.mcmeta`;
  if (isMod || !tree.has(path)) return undefined;
  const text = new DiagnosticList(REGISTRY_DIAGNOSTICS).readText(tree, path)?.text ?? '';
  if (/"(supported_formats|min_format|overlays)"/.test(text)) return undefined;
  const format = Number(/"pack_format"\s*:\s*(\d+)/.exec(text)?.[1]);
  const isPlural = format <= LAST_PLURAL_FORMAT;
  if (!isPlural && !(format >= FIRST_SINGULAR_FORMAT)) return undefined;
  return { isPlural, reader: `A game of this pack's format (${format})` };
}
