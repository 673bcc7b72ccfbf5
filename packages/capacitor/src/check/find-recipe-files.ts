import { DiagnosticList, type FileTree, type SourceText } from '@modspec/core';
import type { Diagnostics } from '../config/fault.js';
import { isUserFile, loadSources, SHIPPED_EXAMPLE } from '../config/load-config.js';
import { CAPACITOR_DIAGNOSTICS } from './catalog.js';

/** The user files of one game, by file name. */
export type UserFolder = Map<string, SourceText>;

const RECIPES_FOLDER = /(?:^|\/)(enderio\/recipes\/(user\/)?)(.+)$/i;
const XML_NAME = /\.xml(\.txt)?$/i;
const RECIPES_ROOT = /<(\w+:)?recipes[\s/>]/;
const ENDER_IO_CONTENT = /enderio|<capacitor\s/;

/**
 * The user files in layered packs. Layers make up one game, in which a file replaces an earlier
 * one of its name; but a pack that holds several user folders is a collection of separate games.
 */
export function findUserFolders(
  packs: readonly FileTree[],
  diagnostics: Diagnostics,
): UserFolder[] {
  const byPack = packs.map((pack) => findInPack(pack, diagnostics));
  const layered = byPack.filter((folders) => folders.length === 1).flat();
  const separate = byPack.filter((folders) => folders.length > 1).flat();
  return [new Map(layered.flatMap((folder) => [...folder])), ...separate];
}

function findInPack(pack: FileTree, diagnostics: Diagnostics): UserFolder[] {
  const folders = new Map<string, UserFolder>();
  // What a mod carries in its jar is never a user file.
  for (const path of pack.name.endsWith('.jar') ? [] : pack.paths) {
    const source = XML_NAME.test(path) && readIfUserFile(pack, path, diagnostics);
    if (!source) continue;
    const nameStart = path.lastIndexOf('/') + 1;
    const folder = folders.get(path.slice(0, nameStart)) ?? new Map<string, SourceText>();
    folders.set(path.slice(0, nameStart), folder.set(path.slice(nameStart), source));
  }
  return [...folders.values()];
}

function readIfUserFile(
  pack: FileTree,
  path: string,
  diagnostics: Diagnostics,
): SourceText | undefined {
  const [, folder, user, rest = ''] = RECIPES_FOLDER.exec(`${pack.root}/${path}`) ?? [];
  if (folder === undefined) return readIfLoose(pack, path, diagnostics);
  if (user === undefined) {
    if (!rest.includes('/')) checkCoreCopy(pack, path, diagnostics);
    return undefined;
  }
  if (!isRead(rest, pack.locate(path), diagnostics)) return undefined;
  if (folder !== folder.toLowerCase()) {
    const message = `On Linux the game will not read this file: the folder ${folder} has capitals.`;
    const hint = 'Rename it to enderio/recipes/user/.';
    diagnostics.add('capacitor/file-not-read', { file: pack.locate(path) }, { message, hint });
  }
  return diagnostics.readText(pack, path);
}

/** Outside Ender IO's folders, a file is a user file if it looks like one. */
function readIfLoose(
  pack: FileTree,
  path: string,
  diagnostics: Diagnostics,
): SourceText | undefined {
  if (/(^|\/)assets\//.test(path)) return undefined;
  // In a folder, an XML file that cannot be read is most likely another mod's.
  const isNamed = pack.kind === 'file';
  const source = (isNamed ? diagnostics : new DiagnosticList(CAPACITOR_DIAGNOSTICS)).readText(
    pack,
    path,
  );
  if (!source) return undefined;
  const hasRoot = RECIPES_ROOT.test(source.text);
  const hasContent = ENDER_IO_CONTENT.test(source.text);
  if (!(isNamed ? hasRoot || hasContent : hasRoot && hasContent)) return undefined;
  return isRead(path.slice(path.lastIndexOf('/') + 1), source.file, diagnostics)
    ? source
    : undefined;
}

function isRead(pathInUserFolder: string, file: string, diagnostics: Diagnostics): boolean {
  if (isUserFile(pathInUserFolder)) return true;
  if (pathInUserFolder === SHIPPED_EXAMPLE) return false;
  const [cause, hint] = pathInUserFolder.includes('/')
    ? ['it lies in a subfolder', 'Move it directly into the user folder.']
    : [
        'its name does not end in lower-case ".xml"',
        `Rename it to ${pathInUserFolder.replace(XML_NAME, '.xml')}.`,
      ];
  const message = `The game will not read this file: ${cause}.`;
  diagnostics.add('capacitor/file-not-read', { file }, { message, hint });
  return false;
}

function checkCoreCopy(pack: FileTree, path: string, diagnostics: Diagnostics): void {
  // The game never reads the copy, so its faults are of no concern.
  const discarded = new DiagnosticList(CAPACITOR_DIAGNOSTICS);
  const source = discarded.readText(pack, path);
  if (!source?.text.includes('<capacitor')) return;
  for (const { origin } of Object.values(loadSources([source], {}, discarded).overrides)) {
    diagnostics.add('capacitor/core-copy-edited', origin ?? source, {
      message:
        'This value has no effect: the game reads its core files from the mod, not from here.',
      hint: 'Put your changes in a file in the user folder.',
    });
  }
}
