import { pickRules } from '@modspec/core';
import type { LimitOptions } from '@modspec/core';
import type { DataEntry, DataValue } from '../values/data-value.js';
import { nullValue, unknownType, wrongType } from '../values/faults.js';
import { ByteReader } from '../wire/byte-reader.js';
import { ByteWriter } from '../wire/byte-writer.js';
import type { ReadEntries } from '../wire/codec.js';
import {
  HIGHEST_WATCHER_ID,
  WATCHER_RULES,
  type DataWatcherVersion,
  type WatcherType,
} from './rules.js';

export interface WatcherOptions extends LimitOptions {
  readonly version: DataWatcherVersion;
}

const ID_BITS = 5;

/** Also the header of a float with the id 31, which therefore ends the list. */
const END_OF_LIST = 127;

/** The list as it follows the entity's id in a packet. The first bad entry fails it all. */
export function writeWatcherEntries(
  entries: readonly DataEntry<WatcherType>[],
  options: WatcherOptions,
): Uint8Array {
  const { types } = pickRules(WATCHER_RULES, options.version, 'The entity data of Minecraft');
  const writer = new ByteWriter();
  for (const { id, type, value } of entries) {
    if (value === null && type !== 'item') throw nullValue(id);
    if (value !== null && value.type !== type) throw wrongType(id, type, value);
    const wireType = types.named(type);
    if (!wireType) throw unknownType(id, type, options.version);
    writer.byte((wireType.number << ID_BITS) | (id & HIGHEST_WATCHER_ID));
    wireType.codec.write(writer, value && value.value, options);
  }
  writer.byte(END_OF_LIST);
  return writer.finish();
}

/** Takes entries in any order, up to the end of the list. */
export function readWatcherEntries(
  bytes: Uint8Array,
  options: WatcherOptions,
): ReadEntries<WatcherType> {
  const { types } = pickRules(WATCHER_RULES, options.version, 'The entity data of Minecraft');
  const reader = new ByteReader(bytes);
  const entries: DataEntry<WatcherType>[] = [];
  for (let header = reader.unsignedByte(); header !== END_OF_LIST; header = reader.unsignedByte()) {
    const id = header & HIGHEST_WATCHER_ID;
    const wireType = types.numbered(header >> ID_BITS);
    if (!wireType) throw unknownType(id, header >> ID_BITS, options.version);
    const { type, codec } = wireType;
    const value = codec.read(reader, options);
    entries.push({ id, type, value: value === null ? null : ({ type, value } as DataValue) });
  }
  return { entries, unread: reader.remaining };
}
