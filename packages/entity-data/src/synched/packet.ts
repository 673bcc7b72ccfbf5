import { ModspecError, pickRules } from '@modspec/core';
import type { DataEntry, DataValue } from '../values/data-value.js';
import { unknownType, wrongType } from '../values/faults.js';
import { ByteReader } from '../wire/byte-reader.js';
import { ByteWriter } from '../wire/byte-writer.js';
import type { ReadEntries } from '../wire/codec.js';
import { SYNCHED_RULES, type SynchedDataVersion, type SynchedType } from './rules.js';

export interface SynchedOptions {
  readonly version: SynchedDataVersion;
}

const END_OF_LIST = 255;

/** The list as it follows the entity's id in a packet. The first bad entry fails it all. */
export function writeSynchedEntries(
  entries: readonly DataEntry<SynchedType>[],
  { version }: SynchedOptions,
): Uint8Array {
  const { types } = pickRules(SYNCHED_RULES, version, 'The entity data of Minecraft');
  const writer = new ByteWriter();
  for (const { id, type, value } of entries) {
    const wireType = types.named(type);
    if (!wireType) throw unknownType(id, type, version);
    if (value?.type !== type) throw wrongType(id, type, value);
    writer.byte(id);
    writer.varInt(wireType.number);
    wireType.codec.write(writer, value.value, {});
  }
  writer.byte(END_OF_LIST);
  return writer.finish();
}

/** Takes entries in any order, up to the end of the list. */
export function readSynchedEntries(
  bytes: Uint8Array,
  { version }: SynchedOptions,
): ReadEntries<SynchedType> {
  const { types, lastTypeNumber } = pickRules(
    SYNCHED_RULES,
    version,
    'The entity data of Minecraft',
  );
  const reader = new ByteReader(bytes);
  const entries: DataEntry<SynchedType>[] = [];
  for (let id = reader.unsignedByte(); id !== END_OF_LIST; id = reader.unsignedByte()) {
    const number = reader.varInt();
    const wireType = types.numbered(number);
    if (!wireType) {
      if (number < 0 || number > lastTypeNumber) throw unknownType(id, number, version);
      throw new ModspecError(
        'unmodelled-type',
        `The id ${id} has the type ${number}, whose payload is not modelled.`,
      );
    }
    const { type, codec } = wireType;
    entries.push({ id, type, value: { type, value: codec.read(reader, {}) } as DataValue });
  }
  return { entries, unread: reader.remaining };
}
