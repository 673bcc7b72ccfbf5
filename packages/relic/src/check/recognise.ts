import { ModspecError, SourceText, type FileTree } from '@modspec/core';

/** Keys that, together, only a file of this registry has. */
const TELLTALE_KEYS: readonly (readonly [registry: string, ...keys: string[]])[] = [
  ['relic_affix', 'relic_type', 'mods'],
  ['relic_type', 'item_id', 'max_equipped'],
  ['relic_stat', 'serializer', 'is_percent'],
  ['relic_rarity', 'base_data', 'max_affix_percent'],
  ['map_content', 'block_id', 'min_blocks'],
];

/** The folder that a file belongs in, going by its text, which need not be valid JSON. */
export function recogniseFolder(tree: FileTree, path: string): string | undefined {
  try {
    const { text } = new SourceText(tree.read(path));
    // A spec file may quote relic files.
    if (text.includes('"cases"')) return undefined;
    const [registry] =
      TELLTALE_KEYS.find(([, ...keys]) =>
        keys.every((key) => new RegExp(`\\b${key}["'”]?\\s*:`).test(text)),
      ) ?? [];
    return registry && `library_of_exile_${registry}`;
  } catch (error) {
    if (error instanceof ModspecError) return undefined;
    throw error;
  }
}
