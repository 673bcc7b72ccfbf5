import type { RelicDatabase } from '../database/relic-database.js';
import type { ExileRegistryContainer } from '../registry/container.js';
import type { DataFile } from '../registry/data-file.js';
import type { RelicDiagnostics } from './catalog.js';

/** What each rule gets. */
export interface Subject {
  readonly database: RelicDatabase;
  readonly diagnostics: RelicDiagnostics;
}

export interface FileEntry<Entry> {
  readonly entry: Entry;
  readonly file: DataFile;
}

/** The live entries that come from files, by id. The library's placeholder is left out. */
export function fileEntries<Entry>(registry: ExileRegistryContainer<Entry>): FileEntry<Entry>[] {
  const loaded = registry.files.filter(({ status }) => status === 'loaded');
  const winners = new Map(loaded.map((file) => [file.id, file]));
  return registry.list().flatMap((entry) => {
    const id = registry.type.idOf(entry);
    const file = id === 'empty' ? undefined : winners.get(id);
    return file ? [{ entry, file }] : [];
  });
}

/** The library's jar has a file for each placeholder. Where that is, the other jars probably are. */
export function seesMods({ files }: ExileRegistryContainer<unknown>): boolean {
  return files.some(({ resource }) => resource === 'library_of_exile:empty');
}

/** Whether a file is in the namespace where mods keep their entries, and packs override them. */
export function isAtModPath({ resource }: DataFile): boolean {
  return resource.startsWith('library_of_exile:');
}

/** Where a file of this registry has its id. */
export function idPath({ type }: ExileRegistryContainer<unknown>): string {
  return type.idHolder ? `${type.idHolder}.id` : 'id';
}
