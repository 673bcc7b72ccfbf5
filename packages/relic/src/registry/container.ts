import { compareStrings, ModspecError, type JavaRandom } from '@modspec/core';
import type { JsonForm } from '../json/form.js';
import { WeightedPool } from '../random/weighted-pool.js';
import type { DataFile, FileStatus } from './data-file.js';
import type { Origin } from './origin.js';
import { compareIds, type EntryId, type ExileRegistryType } from './registry-type.js';

export interface Registration<Entry> {
  readonly entry: Entry;
  readonly origin: Origin;
}

/** Files as `namespace:path`. `broken` and `flagged` pile up over reloads, as in the game. */
export interface LoadReport {
  readonly loaded: readonly string[];
  readonly unreadable: readonly string[];
  readonly rejected: readonly string[];
  readonly broken: readonly string[];
  /** The ids that failed the round-trip check. */
  readonly flagged: readonly EntryId[];
}

/** The entries of one registry type. */
export class ExileRegistryContainer<Entry> {
  readonly type: ExileRegistryType<Entry>;
  /**
   * The type's form, with the serializers that this game knows.
   * @internal
   */
  readonly form: JsonForm<Entry> | undefined;
  readonly #live = new Map<EntryId, Registration<Entry>>();
  readonly #fromCode = new Map<EntryId, Registration<Entry>>();
  readonly #broken = new Set<string>();
  readonly #flagged = new Set<EntryId>();
  readonly #onUnknownId: (id: string) => void;
  #files: readonly DataFile[] = [];
  #pool: WeightedPool<Entry> | undefined;

  /** @internal */
  constructor(
    type: ExileRegistryType<Entry>,
    form: JsonForm<Entry> | undefined,
    onUnknownId: (id: string) => void,
  ) {
    this.type = type;
    this.form = form;
    this.#onUnknownId = onUnknownId;
  }

  /** The files of the latest load, in the order read. */
  get files(): readonly DataFile[] {
    return this.#files;
  }

  /** @internal */
  get pool(): WeightedPool<Entry> {
    return (this.#pool ??= new WeightedPool(
      this.ids()
        .flatMap((id) => this.#live.get(id) ?? [])
        .map(({ entry }) => entry),
      (entry) => this.type.weightOf(entry),
    ));
  }

  /** The live ids, ascending. */
  ids(): EntryId[] {
    return [...this.#live.keys()].sort(compareIds);
  }

  /** The live entries, fallback included, by ascending id. */
  list(): readonly Entry[] {
    return this.pool.items;
  }

  /** Whether the id is live. */
  has(id: EntryId): boolean {
    return this.#live.has(id);
  }

  /** The live entry, or else the one from code. Unlike `get`, it never gives the fallback. */
  find(id: EntryId): Entry | undefined {
    return this.#find(id)?.entry;
  }

  /**
   * The game's lookup: an unknown or empty id gives the fallback, if that is live.
   * @throws ModspecError `registry-empty`
   */
  get(id: EntryId): Entry | undefined {
    if (this.#live.size === 0 && this.#fromCode.size === 0) {
      const hint = `Register at least its fallback, "${this.type.fallback}".`;
      throw new ModspecError('registry-empty', `${this.type.id} has no entries.`, { hint });
    }
    const found = id ? this.#find(id) : undefined;
    if (id && !found) this.#onUnknownId(id);
    return (found ?? this.#live.get(this.type.fallback))?.entry;
  }

  originOf(id: EntryId): Origin | undefined {
    return this.#find(id)?.origin;
  }

  /** A live entry, picked by weight. */
  random(random: JavaRandom): Entry | undefined {
    return this.pool.pick(random);
  }

  report(): LoadReport {
    const filesThatAre = (wanted: FileStatus): string[] =>
      this.#files.filter(({ status }) => status === wanted).map(({ resource }) => resource);
    return {
      loaded: filesThatAre('loaded'),
      unreadable: filesThatAre('unreadable'),
      rejected: filesThatAre('rejected'),
      broken: [...this.#broken].sort(compareStrings),
      flagged: [...this.#flagged].sort(compareIds),
    };
  }

  /** @internal */
  registerFromCode(entry: Entry): void {
    const overrode = this.originOf(this.type.idOf(entry));
    const registration = {
      entry,
      origin: { kind: 'code', ...(overrode && { overrode }) },
    } as const;
    this.#fromCode.set(this.type.idOf(entry), registration);
    this.makeLive(registration);
  }

  /** @internal */
  liveRegistrations(): Registration<Entry>[] {
    return [...this.#live.values()];
  }

  /** @internal */
  makeLive(registration: Registration<Entry>): void {
    this.#live.set(this.type.idOf(registration.entry), registration);
    this.#pool = undefined;
  }

  /** @internal */
  unlist(id: EntryId): void {
    this.#live.delete(id);
    this.#pool = undefined;
  }

  /** @internal */
  finishLoad(files: readonly DataFile[]): void {
    this.#files = files;
    for (const { resource, status, id = null, progress } of files) {
      const isRefused = status === 'unreadable' || status === 'rejected';
      if (progress.fault && !isRefused) this.#broken.add(resource);
      if (progress.differences.length > 0) this.#flagged.add(id);
    }
  }

  #find(id: EntryId): Registration<Entry> | undefined {
    return this.#live.get(id) ?? this.#fromCode.get(id);
  }
}
