import { memoryTree, type FileTree } from '@modspec/core';
import type { RegistryKey } from '../names/registry-key.js';
import { ResourceLocation, type Name } from '../names/resource-location.js';
import { cobwebRulesOf, type CobwebVersionOptions } from './versions.js';

export interface StaticPackOptions {
  /** Default: `BUILT_IN`. */
  readonly source?: 'DEFAULT' | 'BUILT_IN' | 'FEATURE' | 'WORLD' | 'SERVER';
  /** Default: `TOP`. */
  readonly position?: 'TOP' | 'BOTTOM';
  /** Whether the player cannot switch it off. Default: false. */
  readonly alwaysActive?: boolean;
}

/** A pack whose files lie in the mod's resources. */
export interface StaticPack extends Required<StaticPackOptions> {
  readonly packId: string;
  /** Within the mod's resources. */
  readonly directory: string;
  /** The translation key of its name. */
  readonly nameKey: string;
}

export interface DynamicTagBuilder {
  readonly registry: RegistryKey;
  readonly tags: readonly Name[];
  /** Elements, and tags as `#name`. */
  readonly add: readonly Name[];
}

/** A pack of tags that is made in code. */
export interface DynamicPack {
  readonly packId: string;
  readonly descriptionKey: string;
  readonly position: 'TOP';
  readonly alwaysActive: true;
  /** Ready for `loadTags`. */
  readonly files: FileTree;
}

export function createStaticPack(
  type: 'data' | 'texture',
  name: Name,
  { source = 'BUILT_IN', position = 'TOP', alwaysActive = false }: StaticPackOptions = {},
): StaticPack {
  const { namespace, path } = ResourceLocation.parse(name);
  const directory = `${type}pack/${path}`;
  const nameKey = `${type}pack.${namespace}.${path}`;
  const packId = `mod/${namespace}:${directory}`;
  return { packId, directory, nameKey, source, position, alwaysActive };
}

/** A later builder for a tag replaces an earlier one. */
export function createDynamicPack(
  name: Name,
  builders: readonly DynamicTagBuilder[],
  options: CobwebVersionOptions = {},
): DynamicPack {
  const id = ResourceLocation.parse(name);
  const { tagFolderSuffix } = cobwebRulesOf(options);
  const files = new Map<string, string>();
  for (const { registry, tags, add } of builders) {
    const content = JSON.stringify({ values: [...new Set(add.map(printEntry))] });
    const folder = registry.location.path + tagFolderSuffix;
    for (const { namespace, path } of tags.map((tag) => ResourceLocation.parse(tag))) {
      files.set(`data/${namespace}/tags/${folder}/${path}.json`, content);
    }
  }
  return {
    packId: id.toString(),
    descriptionKey: `${id.namespace}_dynamic_${id.path}`,
    position: 'TOP',
    alwaysActive: true,
    files: memoryTree(files, { name: id.toString() }),
  };
}

function printEntry(entry: Name): string {
  const text = entry.toString();
  const mark = text.startsWith('#') ? '#' : '';
  return mark + ResourceLocation.parse(text.slice(mark.length)).toString();
}
