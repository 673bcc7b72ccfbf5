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
import { noSuchId, wrongType } from '../values/faults.js';
import { buildSlots, type Slot, type SynchedDataBuilder } from './builder.js';
import type { EntityIdRegistry } from './id-registry.js';
import type { SynchedDataVersion, SynchedType } from './rules.js';

export interface SetOptions {
  /** Sends the value even if it is equal to the present one. */
  readonly force?: boolean;
}

/** One entity's synchronised values on one side, in 1.20.1 and 1.21.1. */
export class SynchedEntityData extends EventEmitter<EntityDataEvents> {
  readonly version: SynchedDataVersion;
  readonly #skipsUnknownIds: boolean;
  readonly #slots: readonly (Slot | undefined)[];
  #dirty = false;

  constructor(
    ids: EntityIdRegistry,
    className: string,
    defineSynchedData: (builder: SynchedDataBuilder) => void,
  ) {
    super();
    this.version = ids.version;
    this.#skipsUnknownIds = !ids.rules.hasFixedTable;
    this.#slots = buildSlots(ids, className, defineSynchedData);
  }

  /** Whether the server will send changes in this tick. */
  get dirty(): boolean {
    return this.#dirty;
  }

  get<Type extends SynchedType>({ id, type }: DataAccessor<Type>): DataValues[Type] {
    const value = this.getValue(id);
    if (value?.type !== type) throw wrongType(id, type, value);
    return value.value as DataValues[Type];
  }

  set<Type extends SynchedType>(
    { id, type }: DataAccessor<Type>,
    value: NoInfer<DataValues[Type]>,
    options?: SetOptions,
  ): void {
    this.setValue(id, dataValue(type, value) as DataValue, options);
  }

  /** The untyped `get`. */
  getValue(id: number): DataValue | null {
    return this.#find(id).value;
  }

  /** The untyped `set`. A value of the wrong type is stored, and fails when it is sent. */
  setValue(id: number, value: DataValue | null, options?: SetOptions): void {
    const slot = this.#find(id);
    if (!options?.force && isSameValue(slot.value, value)) return;
    slot.value = value;
    this.emit('update', id);
    slot.isDirty = this.#dirty = true;
  }

  /** The changed entries by ascending id, clearing their flags. Undefined means no packet. */
  packDirty(): DataEntry<SynchedType>[] | undefined {
    if (!this.#dirty) return undefined;
    const entries = this.#pack((slot) => slot.isDirty);
    for (const { id } of entries ?? []) this.#find(id).isDirty = false;
    this.#dirty = false;
    return entries;
  }

  /** What a player gets who starts to see the entity. Undefined means no packet. */
  getNonDefaultValues(): DataEntry<SynchedType>[] | undefined {
    return this.#pack((slot) => !isSameValue(slot.value, slot.initial));
  }

  /** What the client does with a packet. If an entry fails, those before it stay applied. */
  assignValues(entries: readonly DataEntry<SynchedType>[]): void {
    for (const { id, type, value } of entries) {
      if (this.#skipsUnknownIds && !this.#slots[id]) continue;
      const slot = this.#find(id);
      if (slot.type !== type) throw wrongType(id, slot.type, value);
      slot.value = value;
      this.emit('update', id);
    }
  }

  #find(id: number): Slot {
    const slot = this.#slots[id];
    if (!slot) throw noSuchId(id);
    return slot;
  }

  #pack(isWanted: (slot: Slot) => boolean): DataEntry<SynchedType>[] | undefined {
    const entries: DataEntry<SynchedType>[] = [];
    for (const slot of this.#slots) {
      if (slot && isWanted(slot)) entries.push({ id: slot.id, type: slot.type, value: slot.value });
    }
    return entries.length > 0 ? entries : undefined;
  }
}
