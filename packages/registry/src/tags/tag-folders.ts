import type { RegistryKey } from '../names/registry-key.js';
import { MINECRAFT } from '../names/resource-location.js';

/** The registries whose tag folder ended in `s` before 1.21. */
export const ONCE_PLURAL: ReadonlySet<string> = new Set([
  'block',
  'item',
  'fluid',
  'entity_type',
  'game_event',
  'function',
]);

/** The folder below `data/<namespace>/tags/`. */
export function tagFolderOf({ location }: RegistryKey, hasPluralFolders: boolean): string {
  const { namespace, path } = location;
  if (namespace !== MINECRAFT) return `${namespace}/${path}`;
  return hasPluralFolders && ONCE_PLURAL.has(path) ? `${path}s` : path;
}
