import { compareStrings, DiagnosticList } from '@modspec/core';
import type { FileTree, LimitOptions, Loaded } from '@modspec/core';
import { REGISTRY_DIAGNOSTICS, type RegistryCode } from '../check/catalog.js';
import type { RegistryKey } from '../names/registry-key.js';
import { ResourceLocation, type Name } from '../names/resource-location.js';
import { rulesOf, type VersionOptions } from '../versions/rules.js';
import { readTagFile, type TagEntry } from './read-tag-file.js';
import { reportLoops } from './report-loops.js';
import { applyFile, resolveTags, type Resolution } from './resolve-tags.js';
import { tagFolderOf } from './tag-folders.js';

/** What tags are loaded for. A `ForgeRegistry` will do. */
export interface TaggedRegistry {
  readonly key: RegistryKey;
  containsKey(name: ResourceLocation): boolean;
}

/** The tags of one registry. */
export interface Tags {
  /** The tags that loaded, sorted. */
  readonly names: readonly string[];
  /** The tags that the game drops, sorted. The diagnostics say why. */
  readonly failed: readonly string[];
  /** The elements in order, with nested tags flattened. Undefined if the tag is absent or failed. */
  get(tag: Name): ResourceLocation[] | undefined;
  /** The tags that hold an element. */
  tagsOf(element: Name): string[];
}

const TAG_FILE = /^data\/([^/]+)\/tags\/(.*)\.json$/;

/**
 * Reads the tags of one registry from data packs, the lowest first.
 * @throws ModspecError `limit-exceeded`
 */
export function loadTags(
  packs: readonly FileTree[],
  registry: TaggedRegistry,
  options: VersionOptions & LimitOptions = {},
): Loaded<Tags> {
  const { hasPluralTagFolders, readsTagsLeniently: isLenient } = rulesOf(options);
  const folder = `${tagFolderOf(registry.key, hasPluralTagFolders)}/`;
  const diagnostics = new DiagnosticList(REGISTRY_DIAGNOSTICS);
  const steps = new Map<string, TagEntry[]>();
  for (const pack of packs) {
    for (const path of pack.paths) {
      const [, namespace, rest] = TAG_FILE.exec(path) ?? [];
      if (!rest?.startsWith(folder)) continue;
      const name = `${namespace}:${rest.slice(folder.length)}`;
      if (!ResourceLocation.tryParse(name)) {
        const message = `The game will not read this file: ${name} is no valid name.`;
        diagnostics.add('registry/tag-not-read', { file: pack.locate(path) }, { message });
        continue;
      }
      const source = diagnostics.readText(pack, path);
      const file = source && readTagFile(source, { ...options, diagnostics, isLenient });
      if (file) applyFile(steps, name, file);
    }
  }

  const exists = (element: ResourceLocation): boolean => registry.containsKey(element);
  const resolution = resolveTags(steps, { ...options, exists });
  reportAbsent(resolution, diagnostics);
  reportLoops(resolution, diagnostics);
  return { value: toTags(resolution), diagnostics: diagnostics.toArray() };
}

/** A tag that fails only because another did gets no diagnostic of its own. */
function reportAbsent({ failed }: Resolution, diagnostics: DiagnosticList<RegistryCode>): void {
  for (const [name, absent] of failed) {
    for (const { id, isTag, source, offset } of absent) {
      if (isTag && failed.has(id.toString())) continue;
      const written = `${isTag ? '#' : ''}${id.toString()}`;
      diagnostics.add('registry/missing-tag-entry', source.placeAt(offset), {
        severity: 'error',
        message: `${written} does not exist, so the game drops #${name} and every tag that requires it.`,
        hint: `Write {"id": "${written}", "required": false}.`,
      });
    }
  }
}

function toTags({ contents, failed }: Resolution): Tags {
  const names = [...contents.keys()].sort(compareStrings);
  return {
    names,
    failed: [...failed.keys()].sort(compareStrings),
    get(tag) {
      const elements = contents.get(ResourceLocation.parse(tag).toString());
      return elements && [...elements.values()];
    },
    tagsOf(element) {
      const text = ResourceLocation.parse(element).toString();
      return names.filter((name) => contents.get(name)?.has(text));
    },
  };
}
