import { pickRules } from '@modspec/core';
import { EventEmitter } from 'eventemitter3';
import {
  dataValue,
  isSameValue,
  type DataAccessor,
  type DataEntry,
  type DataValue,
  type DataValues,
} from '../values/data-value.js';
import type { EntityDataEvents } from '../values/events.js';
import {
  badId,
  duplicateId,
  idTooBig,
  noSuchId,
  nullValue,
  unknownType,
  wrongType,
} from '../values/faults.js';
import {
  HIGHEST_WATCHER_ID,
  WATCHER_RULES,
  type DataWatcherVersion,
  type WatcherRules,
  type WatcherType,
} from './rules.js';

/** Any entry but a number may hold null. */
export type WatcherValue<Type extends WatcherType> =
  DataValues[Type] | (Type extends 'byte' | 'short' | 'int' | 'float' ? never : null);

const NUMBER_TYPES: ReadonlySet<string> = new Set(['byte', 'short', 'int', 'float']);

interface Slot {
  readonly id: number;
  readonly type: WatcherType;
  value: DataValue | null;
  isFlagged: boolean;
}

/** One entity's synchronised values on one side, from 1.6.2 to 1.8. */
export class DataWatcher extends EventEmitter<EntityDataEvents> {
  readonly version: DataWatcherVersion;
  readonly #rules: WatcherRules;
  readonly #slots = new Map<number, Slot>();
  #sortedSlots: Slot[] | undefined;
  #dirty = false;

  constructor({ version }: { readonly version: DataWatcherVersion }) {
    super();
    this.version = version;
    this.#rules = pickRules(WATCHER_RULES, version, 'The entity data of Minecraft');
  }

  /** Whether the server will send changes in this tick. */
  get dirty(): boolean {
    return this.#dirty;
  }

  /** Adds an entry of the value's type. As in the game, a negative id passes. */
  addObject<Type extends WatcherType>(
    id: number,
    value: { readonly type: Type } & DataValue,
  ): DataAccessor<Type> {
    if (!value) throw nullValue(id);
    if (!this.#rules.types.named(value.type)) throw unknownType(id, value.type, this.version);
    if (id > HIGHEST_WATCHER_ID) throw idTooBig(id, HIGHEST_WATCHER_ID);
    if (this.#slots.has(id)) throw duplicateId(id);
    return this.#add<Type>(id, value.type, value);
  }

  /** Adds an entry that holds null. It checks nothing, and replaces any entry with that id. */
  addObjectByDataType<Type extends WatcherType>(id: number, type: Type): DataAccessor<Type> {
    return this.#add(id, type, null);
  }

  get<Type extends WatcherType>({ id, type }: DataAccessor<Type>): WatcherValue<Type> {
    const { value } = this.#find(id);
    if (value === null && NUMBER_TYPES.has(type)) throw nullValue(id);
    if (value !== null && value.type !== type) throw wrongType(id, type, value);
    return (value && value.value) as WatcherValue<Type>;
  }

  set<Type extends WatcherType>(
    { id, type }: DataAccessor<Type>,
    value: NoInfer<WatcherValue<Type>>,
  ): void {
    this.updateObject(id, value === null ? null : (dataValue(type, value) as DataValue));
  }

  /** The game's untyped `set`. A value of the wrong type is stored, and fails when it is sent. */
  updateObject(id: number, value: DataValue | null): void {
    const slot = this.#find(id);
    if (value === null && !this.#rules.canSetNull) throw nullValue(id);
    if (isSameValue(slot.value, value)) return;
    slot.value = value;
    this.#notify(id);
    slot.isFlagged = this.#dirty = true;
  }

  /** Has an entry sent though it was not set, as after changing an item stack in place. */
  setObjectWatched(id: number): void {
    this.#find(id).isFlagged = true;
    this.#dirty = true;
  }

  /** The flagged entries by ascending id, if the watcher is dirty. Clears the flags. */
  takeChanges(): DataEntry<WatcherType>[] {
    if (!this.#dirty) return [];
    const flagged = this.#inOrder().filter((slot) => slot.isFlagged);
    for (const slot of flagged) slot.isFlagged = false;
    this.#dirty = false;
    return flagged.map(toEntry);
  }

  /** Every entry by ascending id: what a player gets who starts to see the entity. */
  getAllWatched(): DataEntry<WatcherType>[] {
    return this.#inOrder().map(toEntry);
  }

  /** What the client does with a packet. It skips ids that it lacks, and checks no types. */
  apply(entries: readonly DataEntry<WatcherType>[]): void {
    for (const { id, value } of entries) {
      const slot = this.#slots.get(id);
      if (!slot) continue;
      slot.value = value;
      this.#notify(id);
    }
    if (entries.length > 0) this.#dirty = true;
  }

  #add<Type extends WatcherType>(
    id: number,
    type: Type,
    value: DataValue | null,
  ): DataAccessor<Type> {
    if (!Number.isInteger(id)) throw badId('An entry', id);
    // The entry is flagged but the watcher is not dirty, so the first change sends it too.
    this.#slots.set(id, { id, type, value, isFlagged: true });
    this.#sortedSlots = undefined;
    return { id, type };
  }

  #find(id: number): Slot {
    const slot = this.#slots.get(id);
    if (!slot) throw noSuchId(id);
    return slot;
  }

  #inOrder(): readonly Slot[] {
    return (this.#sortedSlots ??= [...this.#slots.values()].sort(
      (left, right) => left.id - right.id,
    ));
  }

  #notify(id: number): void {
    if (this.#rules.notifiesEntity) this.emit('update', id);
  }
}

function toEntry({ id, type, value }: Slot): DataEntry<WatcherType> {
  return { id, type, value };
}
