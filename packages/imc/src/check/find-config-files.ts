import type { FileTree, SourceText } from '@modspec/core';
import type { Diagnostics } from './catalog.js';

const FILE_NAME = 'HardcoreEnderExpansion.cfg';
const NEAR_NAME = /(?:^|\/)HardcoreEnderExpansion\.cfg(?:\.cfg|\.txt)?$/i;
const ANY_CONFIG_NAME = /\.cfg/i;
const OWN_CONTENT = /\bS:IMC ?[<=]|\bHEE:\w+:\w+/;

/** The mod's config files in one layer, at any depth. */
export function findConfigFiles(pack: FileTree, diagnostics: Diagnostics): SourceText[] {
  // What a mod carries in its jar is not the game's config.
  if (pack.name.endsWith('.jar')) return [];
  return pack.paths.flatMap((path) => {
    if (NEAR_NAME.test(path)) {
      checkName(pack, path, diagnostics);
      return diagnostics.readText(pack, path) ?? [];
    }
    // A file that the user points at may be a copy under another name, or Forge's *.errored.
    if (pack.kind !== 'file' || !ANY_CONFIG_NAME.test(path)) return [];
    const source = diagnostics.readText(pack, path);
    return source && OWN_CONTENT.test(source.text) ? source : [];
  });
}

function checkName(pack: FileTree, path: string, diagnostics: Diagnostics): void {
  const name = path.slice(path.lastIndexOf('/') + 1);
  if (name === FILE_NAME) return;
  const message =
    name.toLowerCase() === FILE_NAME.toLowerCase()
      ? 'On Linux the mod will not read this file: the capitals in its name differ.'
      : 'The mod will not read this file: its name has a second extension.';
  const hint = `Rename it to ${FILE_NAME}.`;
  diagnostics.add('imc/file-not-read', { file: pack.locate(path) }, { message, hint });
}
