import { countOf, listOf, suggestName } from '@modspec/core';
import type { RelicDatabase } from '../database/relic-database.js';
import type { ExileRegistryContainer } from '../registry/container.js';
import type { DataFile } from '../registry/data-file.js';
import type { EntryId } from '../registry/registry-type.js';
import { fileEntries, seesMods, type Subject } from './subject.js';

interface Reference {
  readonly file: DataFile;
  readonly path: string;
  readonly id: EntryId | undefined;
}

type Unresolved = Reference & { readonly id: string };

interface Target {
  readonly registry: ExileRegistryContainer<unknown>;
  readonly what: string;
  readonly effect: string;
  readonly references: readonly Reference[];
}

/** More unknown ids than this are no slips, even if some mod jars were given. */
const MOST_SLIPS = 8;
/** Each search for a likely id goes through all ids. */
const MOST_SEARCHES = 200;

/** Finds ids that name nothing, and tells whether mods seem to be missing. */
export function checkReferences(subject: Subject): { readonly lacksMods: boolean } {
  const groups = findTargets(subject.database)
    .map((target) => ({ what: target.what, references: checkTarget(target, subject) }))
    .filter(({ references }) => references.length > 0);
  const first = groups[0]?.references[0];
  if (!first) return { lacksMods: false };
  const lists = groups.map(({ what, references }) => {
    const ids = new Set(references.map(({ id }) => id));
    return `${countOf(ids.size, what)} (${listOf(ids)})`;
  });
  subject.diagnostics.add('relic/missing-mods', first.file.placeOf(first.path), {
    message: `"${first.path}" names "${first.id}", which no file here defines. In all, that goes for ${listOf(lists)}. Unless mods define them, they do nothing.`,
    hint: 'Add the jars of the mods that the pack builds on: modspec check <mods folder> <pack>.',
  });
  return { lacksMods: true };
}

function findTargets({ types, stats, affixes, mapContents }: RelicDatabase): Target[] {
  const affixFiles = fileEntries(affixes);
  return [
    {
      registry: types,
      what: 'relic type',
      effect: 'the affix never rolls',
      references: affixFiles.map(({ entry, file }) => ({
        file,
        path: 'relic_type',
        id: entry.relic_type,
      })),
    },
    {
      registry: stats,
      what: 'stat',
      effect: 'this mod does nothing',
      references: affixFiles.flatMap(({ entry, file }) =>
        (entry.mods ?? []).map((mod, index) => ({
          file,
          path: `mods[${index}].stat`,
          id: mod?.stat,
        })),
      ),
    },
    {
      registry: mapContents,
      what: 'map content',
      effect: 'the stat does nothing',
      references: fileEntries(stats).flatMap(({ entry, file }) => [
        { file, path: 'map_content_id', id: entry.map_content_id },
        { file, path: 'data.map_content_id', id: entry.data?.map_content_id },
      ]),
    },
  ];
}

/** Reports the references that are evidently wrong, and gives those that a mod may explain. */
function checkTarget(target: Target, { database, diagnostics }: Subject): Unresolved[] {
  const { registry, what, effect } = target;
  // A file that was disabled or skipped is the cause itself.
  const written = new Set<unknown>(registry.files.map((file) => file.id ?? file.json?.['id']));
  const unresolved = target.references.filter(
    (each): each is Unresolved => !!each.id && !registry.has(each.id) && !written.has(each.id),
  );
  const known = registry.ids().filter((id): id is string => !!id && id !== 'empty');
  const unknown = [...new Set(unresolved.map(({ id }) => id))];
  const allowsParts = registry === database.mapContents;
  const likely = new Map(
    unknown.slice(0, MOST_SEARCHES).map((id) => [id, findLikely(id, known, allowsParts)]),
  );
  const seesAll =
    seesMods(registry) && unknown.filter((id) => !likely.get(id)).length <= MOST_SLIPS;

  return unresolved.filter(({ file, path, id }) => {
    const meant = likely.get(id);
    const isOwn = id.includes(':') && file.id?.startsWith(id.slice(0, id.indexOf(':') + 1));
    if (!seesAll && !meant && !isOwn) return true;
    diagnostics.add('relic/unknown-id', file.placeOf(path), {
      message: `"${path}" of "${file.id}" is "${id}", but no ${what} has that id, so ${effect}.`,
      hint: meant
        ? `Did you mean "${meant}"?`
        : `Define that ${what}, or add the jar of the mod that does.`,
    });
    return false;
  });
}

/** With `allowsParts`, also an id within the written one: a mod's name for that of its content. */
function findLikely(
  id: string,
  known: readonly string[],
  allowsParts: boolean,
): string | undefined {
  const bare = (each: string): string => each.slice(each.indexOf(':') + 1);
  return (
    known.find((each) => bare(each) === bare(id)) ??
    suggestName(id, known) ??
    known.find((each) => allowsParts && each.length > 3 && id.includes(each))
  );
}

/** Finds stats that nothing gives. One with a `base` counts even so. */
export function checkUnusedStats({ database, diagnostics }: Subject): void {
  const given = new Set<unknown>(
    database.affixes.list().flatMap(({ mods }) => (mods ?? []).map((mod) => mod?.stat)),
  );
  // An affix that the game skips has a diagnostic of its own, and may well name the stat.
  if (database.affixes.files.some(({ id }) => id === undefined)) return;
  for (const { entry, file } of fileEntries(database.stats)) {
    if (!entry.id || entry.base !== 0 || given.has(entry.id)) continue;
    diagnostics.add('relic/never-applies', file.placeOf('id'), {
      message: `No affix gives the stat "${entry.id}", so it is always 0.`,
      hint: 'Name it as the "stat" of a mod in an affix.',
    });
  }
}
