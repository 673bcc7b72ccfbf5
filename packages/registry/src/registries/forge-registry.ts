import { ModspecError } from '@modspec/core';
import type { Game } from '../loading/game.js';
import type { RegistryKey, RegistryValue } from '../names/registry-key.js';
import { MINECRAFT, nameGivenBy, ResourceLocation, type Name } from '../names/resource-location.js';
import type { VersionOptions } from '../versions/rules.js';
import { EntryTable } from './entry-table.js';
import { settingsOf, type RegistryOptions } from './options.js';
import { refusal } from './refusals.js';

export interface RegistryEntry<Value> {
  readonly id: number;
  readonly name: ResourceLocation;
  readonly value: Value;
  /** The mod that registered it. */
  readonly owner: string;
}

export interface RegisterOptions {
  /** The running mod. Default: that of the registry's game, or else `minecraft`. */
  readonly by?: string;
  /** The id to give it, if that is free. The name's namespace is then the owner. */
  readonly id?: number;
}

/** Something that caches values of a registry. */
export interface Watcher {
  refresh(): void;
}

/** Names, values and numeric ids, with overrides, aliases and a default. */
export class ForgeRegistry<Value extends RegistryValue = RegistryValue> {
  /** @internal */
  table: EntryTable<Value>;
  /** The table as it was before any snapshot. @internal */
  readonly ownTable: EntryTable<Value>;
  /** @internal */
  readonly watchers = new Set<Watcher>();
  /** @internal */
  game: Game | undefined;
  /** How far its register event has come. @internal */
  event: 'pending' | 'firing' | 'fired' | 'failed' = 'pending';

  constructor(
    readonly key: RegistryKey<Value>,
    readonly options: RegistryOptions & VersionOptions = {},
  ) {
    this.table = this.ownTable = new EntryTable(settingsOf(key, options));
  }

  get size(): number {
    return this.table.byName.size;
  }

  get isFrozen(): boolean {
    return this.table.isFrozen;
  }

  /**
   * Adds or overrides an entry, and gives its id. A text without a namespace takes the running
   * mod's.
   * @throws ModspecError `invalid-name`, `id-range-exceeded`, `duplicate-name`, `duplicate-value`,
   * `too-late` or `default-override`
   */
  register(name: Name, value: Value, options?: RegisterOptions): number {
    const mod = options?.by ?? this.game?.runningMod ?? MINECRAFT;
    const location = nameGivenBy(mod, name, this.options);
    if (value === undefined || value === null) {
      throw new ModspecError('missing-value', `There is no value for ${location.toString()}.`, {
        hint: 'A supplier must return the value that it makes.',
      });
    }
    const owner = options?.id === undefined ? mod : location.namespace;
    const id = this.table.add(location, value, owner, options?.id);
    this.game?.registries.noteRegistered(this, value);
    return id;
  }

  /**
   * Registers values under the names that the game's `setRegistryName` gave them, as up to 1.16.
   * @throws ModspecError `missing-name`, and as `register` does.
   */
  registerAll(...values: readonly Value[]): void {
    for (const value of values) {
      const name = this.game?.getRegistryName(value);
      if (!name) {
        const reason = `A value for the ${this.key.toString()} registry has no name.`;
        throw new ModspecError('missing-name', reason, { hint: 'Call setRegistryName first.' });
      }
      this.register(name, value);
    }
  }

  /** The entry, through aliases; or else the default value. */
  getValue(name: Name): Value | undefined {
    const entry = this.table.resolve(this.#textOf(name));
    if (entry) return entry.value;
    this.game?.journal.noteEmptyRead(this.key, name);
    return this.table.defaultValue;
  }

  /** Aliases count; the default does not. */
  containsKey(name: Name): boolean {
    return this.table.resolve(this.#textOf(name)) !== undefined;
  }

  /** Aliases are not followed. An unknown name has the default value's id, or else -1. */
  getId(name: Name): number {
    return this.table.idOf(this.table.byName.get(this.#textOf(name))?.value);
  }

  /** The entry, or else the default value. */
  getValueById(id: number): Value | undefined {
    return this.table.at(id)?.value ?? this.table.defaultValue;
  }

  /** Overridden and removed values keep their name. A stranger gets the default key. */
  getKey(value: Value): ResourceLocation | undefined {
    return this.table.byValue.get(value)?.name ?? this.table.settings.defaultKey;
  }

  /** By ascending id. */
  getEntries(): RegistryEntry<Value>[] {
    return this.table.entries().map((entry) => ({ ...entry }));
  }

  /** The values, by ascending id. */
  *[Symbol.iterator](): Iterator<Value> {
    for (const { value } of this.table.entries()) yield value;
  }

  /** @throws ModspecError `too-late` */
  addAlias(from: Name, to: Name): void {
    if (this.isFrozen) throw refusal('too-late', from, this.table.settings);
    this.table.addAlias(this.#textOf(from), this.#textOf(to));
  }

  /** Gives the removed value. Its id stays taken. @throws ModspecError `not-modifiable` or `too-late` */
  remove(name: Name): Value | undefined {
    this.#checkModifiable(name);
    return this.table.remove(this.#textOf(name));
  }

  /** Drops entries, aliases and taken ids. The default value goes on answering. */
  clear(): void {
    this.#checkModifiable('its entries');
    this.table.clear();
  }

  freeze(): void {
    this.table.isFrozen = true;
  }

  unfreeze(): void {
    this.table.isFrozen = false;
  }

  /** The holder pass: brings this registry's handles and object holders up to date. */
  applyObjectHolders(): void {
    for (const watcher of this.watchers) watcher.refresh();
  }

  /** Forge's final check. @throws ModspecError `override-without-owner` */
  validate(): void {
    const orphan = this.table.findOrphan();
    if (!orphan) return;
    const reason = `The mod ${orphan.owner} registered ${this.key.toString()} ${orphan.name} twice, which leaves the first value without an owner.`;
    const hint = 'Look for the name in two registers, or for a register that is attached twice.';
    throw new ModspecError('override-without-owner', reason, { hint });
  }

  #textOf(name: Name): string {
    if (typeof name !== 'string') return name.toString();
    // The full name of an entry needs no parsing.
    if (this.table.byName.has(name)) return name;
    return ResourceLocation.parse(name, this.options).toString();
  }

  #checkModifiable(subject: Name): void {
    if (!this.options.modifiable) throw refusal('not-modifiable', subject, this.table.settings);
    if (this.isFrozen) throw refusal('too-late', subject, this.table.settings);
  }
}
