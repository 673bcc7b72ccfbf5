import type { FileTree } from '@modspec/core';
import { parseDataPath } from '../registry/pack-files.js';
import { recogniseFolder } from './recognise.js';

const REGISTRY_FOLDER = 'library_of_exile_(?:relic_(?:stat|type|affix|rarity)|map_content)';
const REGISTRY_STEM = '(?:relic_(?:stat|type|affix|rarit)|map_content)';

/** A quick test that spares the others for nearly every file of a modpack. */
export const OF_INTEREST = new RegExp(`${REGISTRY_STEM}|(?:^|/)lang(?:/|$)`, 'i');

const FOLDER = new RegExp(`^${REGISTRY_FOLDER}$`);
/** What is above a registry's folder, the folder, and what is below it. */
const EXACT_PATH = new RegExp(`^(.*/)?(${REGISTRY_FOLDER})/(.+)$`, 's');
const NEAR_PATH = new RegExp(`^(.*/)?((?:library_of_exile_)?${REGISTRY_STEM}[a-z]*)/(.+)$`, 'is');
const DATA_FOLDER = /(?<=^|\/)data\/(?:[^/]+\/)?$/i;
const LANGUAGE_FILE = /(?<=^|\/)assets\/[^/]+\/lang\/[^/]+\.json$/;
const MEANT_AS_JSON = /\.(?:json[5c]?|txt)$/i;

/** The path by which the game sees a file, the folder for a loose one, or why it is not seen. */
type Placed =
  | { readonly seenAs: string }
  | { readonly folder: string }
  | { readonly cause: string; readonly hint: string };

/** Gives nothing for a file that has nothing to do with relics. */
export function placeFile(tree: FileTree, path: string, fullPath: string): Placed | undefined {
  if (!MEANT_AS_JSON.test(path) || /(^|\/)\._[^/]*$/.test(path)) return undefined;
  const language = LANGUAGE_FILE.exec(fullPath);
  if (language) return { seenAs: language[0] };

  const [, above = '', folder = '', name = ''] =
    EXACT_PATH.exec(fullPath) ?? NEAR_PATH.exec(fullPath) ?? [];
  const data = DATA_FOLDER.exec(above)?.[0];
  if (data === undefined) {
    if (!path.endsWith('.json') || tree.kind === 'archive') return undefined;
    if (FOLDER.test(folder)) return { folder };
    const recognised = tree.kind === 'file' ? recogniseFolder(tree, path) : undefined;
    return recognised === undefined ? undefined : { folder: recognised };
  }

  const seenAs = `${data}${folder}/${name}`;
  if (FOLDER.test(folder) && parseDataPath(seenAs)?.folder === folder) return { seenAs };
  // Another mod may have a folder called relic_type.
  const meant = FOLDER.test(folder) ? folder : recogniseFolder(tree, path);
  if (meant === undefined && !/^library_of_exile_/i.test(folder)) return undefined;
  return explainUnseen(data, folder, name, meant ?? folderNear(folder));
}

/** The registry's folder for a near miss, such as a plural. */
function folderNear(folder: string): string {
  const stem = new RegExp(REGISTRY_STEM).exec(folder.toLowerCase())?.[0];
  return `library_of_exile_${stem === 'relic_rarit' ? 'relic_rarity' : stem}`;
}

function explainUnseen(data: string, folder: string, name: string, meant: string): Placed {
  const namespace = data.split('/')[1];
  const tidy = (text: string): string => text.toLowerCase().replaceAll(/[^a-z0-9_./-]/g, '_');
  const stem = name.replace(/(?:\.(?:json[5c]?|txt))+$/i, '');
  const hint = `Save it as data/${tidy(namespace || 'my_pack')}/${meant}/${tidy(stem)}.json.`;
  if (!namespace) return { cause: 'there is no namespace folder below data', hint };
  if (folder.toLowerCase() !== meant) return { cause: `"${folder}" is no registry's folder`, hint };
  if (!/\.json$/i.test(name)) return { cause: 'its name does not end in .json', hint };
  const hasCapital = /[A-Z]/.test(data + folder + name);
  const character = hasCapital ? 'a capital letter' : 'a character outside a-z 0-9 _ . -';
  return { cause: `its path has ${character}`, hint };
}
