import { ModspecError } from '@modspec/core';
import {
  dataValue,
  type DataAccessor,
  type DataValue,
  type DataValues,
} from '../values/data-value.js';
import { duplicateId, idTooBig, unknownType } from '../values/faults.js';
import type { EntityIdRegistry } from './id-registry.js';
import { HIGHEST_SYNCHED_ID, type SynchedType } from './rules.js';

/** What an entity's `defineSynchedData` gets. */
export interface SynchedDataBuilder {
  define<Type extends SynchedType>(
    accessor: DataAccessor<Type>,
    initial: NoInfer<DataValues[Type]>,
  ): void;
  /** The untyped `define`. */
  defineValue(accessor: DataAccessor<string>, initial: DataValue | null): void;
}

export interface Slot {
  readonly id: number;
  readonly type: SynchedType;
  readonly initial: DataValue | null;
  value: DataValue | null;
  isDirty: boolean;
}

/** The entries of a new entity, by id. */
export function buildSlots(
  ids: EntityIdRegistry,
  className: string,
  defineSynchedData: (builder: SynchedDataBuilder) => void,
): (Slot | undefined)[] {
  const { hasFixedTable, types } = ids.rules;
  const lastId = ids.getLastId(className);
  const highestId = hasFixedTable ? lastId : HIGHEST_SYNCHED_ID;
  const slots = Array.from<Slot | undefined>({ length: hasFixedTable ? lastId + 1 : 0 });

  function defineValue({ id, type }: DataAccessor<string>, initial: DataValue | null): void {
    if (id > highestId) throw idTooBig(id, highestId);
    if (slots[id]) throw duplicateId(id);
    const wireType = types.named(type);
    if (!wireType) throw unknownType(id, type, ids.version);
    slots[id] = { id, type: wireType.type, initial, value: initial, isDirty: false };
  }

  defineSynchedData({
    define: (accessor, initial) =>
      defineValue(accessor, dataValue(accessor.type, initial) as DataValue),
    defineValue,
  });
  const missing = hasFixedTable ? slots.indexOf(undefined) : -1;
  if (missing < 0) return slots;
  throw new ModspecError('undefined-id', `A new ${className} does not define the id ${missing}.`, {
    hint: `It must define every id from 0 to ${lastId}.`,
  });
}
