import { compareStrings } from '@modspec/core';
import type { JsonForm } from '../json/form.js';

/** Any text. A file that leaves its id out loads under null. */
export type EntryId = string | null;

export type SyncTime = 'ON_LOGIN' | 'NEVER';

export interface RegistryTypeOptions<Entry> {
  readonly mod: string;
  readonly name: string;
  /** Lower numbers load first. */
  readonly order: number;
  readonly sync: SyncTime;
  /** The id of the entry that an unknown id gives. */
  readonly fallback: string;
  /** Without a form, no files are read and nothing is sent to clients. */
  readonly json?: JsonForm<Entry>;
  idOf(entry: Entry): EntryId;
  weightOf(entry: Entry): number;
  /**
   * The object that holds the id, if that is not the entry itself.
   * @internal
   */
  readonly idHolder?: string;
}

/** A kind of content, such as affixes. */
export interface ExileRegistryType<Entry> extends RegistryTypeOptions<Entry> {
  /** `<mod>_<name>`, which is also the name of its folder in a pack. */
  readonly id: string;
}

export function defineRegistryType<Entry>(
  options: RegistryTypeOptions<Entry>,
): ExileRegistryType<Entry> {
  return { ...options, id: `${options.mod}_${options.name}` };
}

/** The game leaves the order of entries open. Here they go by id, null first. */
export function compareIds(left: EntryId, right: EntryId): number {
  if (left === null || right === null) return Number(right === null) - Number(left === null);
  return compareStrings(left, right);
}

/** One id that fails this keeps every registry from being sent to clients. */
export function isSyncableId(id: EntryId): boolean {
  return id !== null && /^[a-z0-9_:/.-]*$/.test(id);
}
