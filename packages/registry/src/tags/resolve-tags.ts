import { getLimit, limitExceeded, type LimitOptions } from '@modspec/core';
import type { ResourceLocation } from '../names/resource-location.js';
import type { TagEntry, TagFile } from './read-tag-file.js';
import { orderTags, type TagSteps } from './tag-order.js';

export interface Resolution {
  /** The elements of each tag that loads, by their text. */
  readonly contents: ReadonlyMap<string, ReadonlyMap<string, ResourceLocation>>;
  /** For each tag that fails, the required entries that are absent. */
  readonly failed: ReadonlyMap<string, readonly TagEntry[]>;
}

export interface ResolveOptions extends LimitOptions {
  readonly exists: (element: ResourceLocation) => boolean;
}

/** Puts a file on top of the lower packs' files for the same tag. */
export function applyFile(tags: Map<string, TagEntry[]>, name: string, file: TagFile): void {
  const steps = file.replace ? [] : (tags.get(name) ?? []);
  for (const entry of file.entries) steps.push(entry);
  tags.set(name, steps);
}

/** @throws ModspecError `limit-exceeded` */
export function resolveTags(tags: TagSteps, options: ResolveOptions): Resolution {
  const maxSteps = getLimit('maxSteps', options);
  let steps = 0;
  function spend(count: number): void {
    if ((steps += count) > maxSteps) throw limitExceeded('maxSteps', maxSteps);
  }

  const contents = new Map<string, Map<string, ResourceLocation>>();
  const failed = new Map<string, TagEntry[]>();
  function lookUp({ id, isTag }: TagEntry): Iterable<ResourceLocation> | undefined {
    if (isTag) return contents.get(id.toString())?.values();
    return options.exists(id) ? [id] : undefined;
  }

  for (const name of orderTags(tags, spend)) {
    const elements = new Map<string, ResourceLocation>();
    const absent: TagEntry[] = [];
    for (const entry of tags.get(name) ?? []) {
      const found = lookUp(entry);
      if (!found && entry.isRequired) absent.push(entry);
      for (const element of found ?? []) {
        spend(1);
        if (entry.isRemoval) elements.delete(element.toString());
        else elements.set(element.toString(), element);
      }
    }
    if (absent.length > 0) failed.set(name, absent);
    else contents.set(name, elements);
  }
  return { contents, failed };
}

export interface TagLoop {
  /** The tags on the loop, with the first once more at the end. */
  readonly names: readonly string[];
  /** The reference in the first tag. */
  readonly entry: TagEntry;
}

/** Loops of required references: one for each that a failed tag runs into. */
export function findLoops({ failed }: Resolution): TagLoop[] {
  const loops: TagLoop[] = [];
  const settled = new Set<string>();
  for (const start of failed.keys()) {
    const path = new Map<string, TagEntry>();
    let name = start;
    while (!settled.has(name)) {
      settled.add(name);
      const entry = failed.get(name)?.find(({ isTag, id }) => isTag && failed.has(id.toString()));
      if (!entry) break;
      path.set(name, entry);
      name = entry.id.toString();
    }
    const entry = path.get(name);
    const walked = [...path.keys()];
    if (entry) loops.push({ names: [...walked.slice(walked.indexOf(name)), name], entry });
  }
  return loops;
}
