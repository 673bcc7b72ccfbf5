import { countOf, suggestName, type DiagnosticList } from '@modspec/core';
import type { TagEntry } from '../tags/read-tag-file.js';
import type { TagSteps } from '../tags/tag-order.js';
import type { RegistryCode } from './catalog.js';
import type { Namespaces } from './namespaces.js';

/** The tags of one folder, from all packs. */
export type TagsByFolder = ReadonlyMap<string, TagSteps>;

export interface ReferenceCheck {
  readonly namespaces: Namespaces;
  /** By file, the pack that it is in. A file whose pack is not wholly in view has none. */
  readonly packs: ReadonlyMap<string, string>;
  /** `<folder> <name>` of each tag that has a file, even one that the game skips. */
  readonly written: ReadonlySet<string>;
  readonly diagnostics: DiagnosticList<RegistryCode>;
}

interface Doubt {
  readonly tag: string;
  readonly entry: TagEntry;
  count: number;
}

/** Each suggestion compares a name with all tags of its folder. */
const MOST_SUGGESTIONS = 100;

const print = ({ isTag, id }: TagEntry): string => `${isTag ? '#' : ''}${id.toString()}`;
const makeOptional = (entry: TagEntry): string => `{"id": "${print(entry)}", "required": false}`;

/** Finds the required entries that may be absent. Elements are made in code, so only their mod is judged. */
export function checkReferences(folders: TagsByFolder, check: ReferenceCheck): void {
  const { namespaces, packs, written, diagnostics } = check;
  const taggedNamespaces = new Set([...written].map((key) => /\S+(?=:)/.exec(key)?.[0]));
  const doubts = new Map<string, Doubt>();
  let suggestions = 0;

  for (const [folder, tags] of folders) {
    for (const [tag, entries] of tags) {
      for (const entry of entries) {
        const { id, isTag, isRequired, source, offset } = entry;
        const pack = packs.get(source.file);
        if (!isRequired || pack === undefined) continue;
        if (isTag && written.has(`${folder} ${id.toString()}`)) continue;
        const presence = namespaces.presenceOf(id.namespace);
        if (presence === 'elsewhere') continue;
        if (isTag && (presence === 'here' || taggedNamespaces.has(id.namespace))) {
          const guess = suggestions++ < MOST_SUGGESTIONS && guessTag(entry, tag, folder, folders);
          diagnostics.add('registry/missing-tag-entry', source.placeAt(offset), {
            message: `No file here defines ${print(entry)}. Unless something else does, the game drops all of #${tag}.`,
            hint: guess || `Add it, or write ${makeOptional(entry)}.`,
          });
        } else if (presence === 'unknown') {
          const key = `${pack}\0${id.namespace}`;
          const doubt = doubts.get(key) ?? { tag, entry, count: 0 };
          doubt.count++;
          doubts.set(key, doubt);
        }
      }
    }
  }
  for (const doubt of doubts.values()) reportDoubt(doubt, diagnostics);
}

/** A hint, if the tag exists for another registry or under a similar name. */
function guessTag(
  { id }: TagEntry,
  referrer: string,
  folder: string,
  folders: TagsByFolder,
): string | undefined {
  const name = id.toString();
  const [other] = [...folders].find(([, tags]) => tags.has(name)) ?? [];
  if (other) return `It is only in tags/${other}/. Add it to tags/${folder}/ as well.`;
  const siblings = [...(folders.get(folder)?.keys() ?? [])].filter((each) => each !== referrer);
  const meant = suggestName(name, siblings);
  return meant && `Did you mean "#${meant}"?`;
}

/** One warning for a pack and a mod, however many files name that mod. */
function reportDoubt(
  { tag, entry, count }: Doubt,
  diagnostics: DiagnosticList<RegistryCode>,
): void {
  const more = countOf(count - 1, 'more such entry', 'more such entries');
  diagnostics.add('registry/tag-needs-mod', entry.source.placeAt(entry.offset), {
    message: `Without the mod ${entry.id.namespace}, which is not among these files, the game drops all of #${tag}.${count > 1 ? ` This pack has ${more}.` : ''}`,
    hint: `If that mod may be absent, write ${makeOptional(entry)}.`,
  });
}
