import { MINECRAFT, type ResourceLocation } from '../names/resource-location.js';
import type { Settings } from './options.js';
import { refusal } from './refusals.js';

export const NO_ID = -1;

/** One value under one name. It outlives its entry, as long as its owner keeps it. */
export interface Registration<Value> {
  readonly name: ResourceLocation;
  readonly value: Value;
  readonly owner: string;
  id: number;
}

/** The state of a registry, and the rules by which it grows. Maps are keyed by a name's text. */
export class EntryTable<Value> {
  /** In the order in which the names were first registered. */
  readonly byName = new Map<string, Registration<Value>>();
  readonly aliases = new Map<string, string>();
  /** By name, the values that were overridden, oldest first. */
  readonly overridden = new Map<string, Set<Value>>();
  /** Forge's ownership table, from the side of the value. */
  readonly byValue = new Map<Value, Registration<Value>>();
  defaultValue: Value | undefined;
  isFrozen = false;
  /** The registrations that their own owner has replaced. */
  readonly repeats: Registration<Value>[] = [];
  /** Null stands for an id that is taken but empty. */
  #byId: (Registration<Value> | null)[] = [];
  /** No id from `minId` to just below this one is free. */
  #searchFrom: number;
  /** By name and owner, the registrations that are no longer visible. */
  readonly #retired = new Map<string, Map<string, Registration<Value>>>();

  constructor(readonly settings: Settings) {
    this.#searchFrom = settings.minId;
  }

  /** The entry of a name, or else of the first name along its aliases that has one. */
  resolve(name: string): Registration<Value> | undefined {
    return this.byName.get(name) ?? (this.aliases.size > 0 ? this.#followAliases(name) : undefined);
  }

  at(id: number): Registration<Value> | undefined {
    return this.#byId[id] ?? undefined;
  }

  /** The id of a value, or else of the default value. */
  idOf(value: Value | undefined): number {
    const id = this.#ownIdOf(value);
    return id === NO_ID ? this.#ownIdOf(this.defaultValue) : id;
  }

  /** By ascending id. */
  entries(): Registration<Value>[] {
    return Object.values(this.#byId).filter((entry) => entry !== null);
  }

  /** A value that an owner registered under a name, and that something else has replaced. */
  findRetired(name: string, owner: string): Registration<Value> | undefined {
    return this.#retired.get(name)?.get(owner);
  }

  /** An overridden name that has lost a value, and the mod that registered that name twice. */
  findOrphan(): { name: string; owner: string } | undefined {
    for (const [name, values] of this.overridden) {
      if ([...values].every((value) => this.byValue.has(value))) continue;
      const repeat = this.repeats.findLast(({ value }) => values.has(value));
      return { name, owner: repeat?.owner ?? MINECRAFT };
    }
    return undefined;
  }

  /** Gives the id. The checks come in Forge's order, which decides the error. */
  add(name: ResourceLocation, value: Value, owner: string, wantedId = NO_ID): number {
    const { settings } = this;
    const isWantedFree = wantedId >= 0 && this.#byId[wantedId] === undefined;
    const candidateId = isWantedFree ? wantedId : this.#lowestFreeId();
    // Even an override, which needs no new id, fails in a full registry.
    if (candidateId > settings.maxId) throw refusal('id-range-exceeded', name, settings);
    const text = name.toString();
    const previous = this.resolve(text);
    if (previous?.value === value) return this.idOf(value);
    if (previous && !settings.allowsOverrides) throw refusal('duplicate-name', name, settings);
    if (this.#ownIdOf(value) !== NO_ID) throw refusal('duplicate-value', name, settings);
    if (this.isFrozen) throw refusal('too-late', name, settings);
    if (settings.defaultKey?.equals(name)) {
      if (this.defaultValue !== undefined) throw refusal('default-override', name, settings);
      this.defaultValue = value;
    }

    const id = previous && previous.id !== NO_ID ? previous.id : candidateId;
    if (previous) this.#override(previous, name, value);
    if (this.#retired.size > 0) this.#orphanRetired(text, owner);
    const entry = { name, value, owner, id };
    this.byName.set(text, entry);
    this.byValue.set(value, entry);
    this.#byId[id] = entry;
    return id;
  }

  addAlias(from: string, to: string): void {
    if (from !== to) this.aliases.set(from, to);
  }

  /** Takes an id without filling it. */
  block(id: number): void {
    if (id >= 0) this.#byId[id] ??= null;
  }

  unblock(id: number): void {
    if (this.#byId[id] !== null) return;
    Reflect.deleteProperty(this.#byId, id);
    this.#searchFrom = Math.max(this.settings.minId, Math.min(this.#searchFrom, id));
  }

  remove(name: string): Value | undefined {
    const entry = this.byName.get(name);
    if (!entry) return undefined;
    this.byName.delete(name);
    if (entry.id !== NO_ID) this.#byId[entry.id] = null;
    this.#retire(entry);
    return entry.value;
  }

  clear(): void {
    for (const name of this.byName.keys()) this.remove(name);
    this.aliases.clear();
    this.#byId = [];
    this.#searchFrom = this.settings.minId;
  }

  #ownIdOf(value: Value | undefined): number {
    return value === undefined ? NO_ID : (this.byValue.get(value)?.id ?? NO_ID);
  }

  #lowestFreeId(): number {
    while (this.#byId[this.#searchFrom] !== undefined) this.#searchFrom++;
    return this.#searchFrom;
  }

  #followAliases(name: string): Registration<Value> | undefined {
    let steps = 0;
    for (let next = this.aliases.get(name); next !== undefined; next = this.aliases.get(next)) {
      const entry = this.byName.get(next);
      if (entry) return entry;
      if (++steps > this.aliases.size) throw refusal('alias-cycle', name, this.settings);
    }
    return undefined;
  }

  #override(previous: Registration<Value>, name: ResourceLocation, value: Value): void {
    // Reached through an alias, the previous entry keeps its name and only loses its id.
    if (previous.name.equals(name)) this.#retire(previous);
    previous.id = NO_ID;
    if (!this.settings.remembersOverrides) return;
    const values = this.overridden.get(name.toString()) ?? new Set();
    values.add(previous.value).delete(value);
    this.overridden.set(name.toString(), values);
  }

  #retire(entry: Registration<Value>): void {
    entry.id = NO_ID;
    const byOwner = this.#retired.get(entry.name.toString()) ?? new Map<string, typeof entry>();
    this.#retired.set(entry.name.toString(), byOwner.set(entry.owner, entry));
  }

  /** An owner has one value for each name, so its earlier one loses its place in the table. */
  #orphanRetired(name: string, owner: string): void {
    const earlier = this.findRetired(name, owner);
    if (!earlier) return;
    this.repeats.push(earlier);
    this.#retired.get(name)?.delete(owner);
    if (this.byValue.get(earlier.value) === earlier) this.byValue.delete(earlier.value);
  }
}
