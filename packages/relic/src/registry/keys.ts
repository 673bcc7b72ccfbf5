import type { EntryId, ExileRegistryType } from './registry-type.js';

/** A mod's handle on an entry that it registers from code. */
export class ExileKey<Entry> {
  readonly id: EntryId;
  readonly #entry: Entry;

  /** @internal */
  constructor(id: EntryId, entry: Entry) {
    this.id = id;
    this.#entry = entry;
  }

  /** Always the entry from code, whatever the packs did to its id. */
  get(): Entry {
    return this.#entry;
  }
}

/** The entries of one registry that a mod registers from code. */
export class ExileKeyHolder<Entry> {
  readonly type: ExileRegistryType<Entry>;
  readonly #keys: ExileKey<Entry>[] = [];

  constructor(type: ExileRegistryType<Entry>, entries: Iterable<NoInfer<Entry>> = []) {
    this.type = type;
    for (const entry of entries) this.register(entry);
  }

  get keys(): readonly ExileKey<Entry>[] {
    return this.#keys;
  }

  register<Own extends Entry>(entry: Own): ExileKey<Own> {
    const key = new ExileKey(this.type.idOf(entry), entry);
    this.#keys.push(key);
    return key;
  }
}
