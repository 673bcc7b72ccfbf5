import type { LimitOptions } from '@modspec/core';
import type { DataEntry, DataType, DataValue, DataValues } from '../values/data-value.js';
import type { ByteReader } from './byte-reader.js';
import type { ByteWriter } from './byte-writer.js';

export interface ReadEntries<Type extends DataType> {
  readonly entries: DataEntry<Type>[];
  /** The bytes after the end of the list. From 1.7 on, any such byte disconnects the client. */
  readonly unread: number;
}

/** The bytes of one kind of value, in both directions. */
export interface Codec<Value> {
  write(writer: ByteWriter, value: Value, options: LimitOptions): void;
  read(reader: ByteReader, options: LimitOptions): Value;
}

/** A type as one version sends it. */
export interface WireType<Type extends DataType> {
  readonly type: Type;
  readonly number: number;
  readonly codec: Codec<DataValue['value']>;
}

/** The types of one version, by name and by number. */
export class WireTypes<Type extends DataType> {
  readonly #byName = new Map<string, WireType<Type>>();
  readonly #byNumber: (WireType<Type> | undefined)[] = [];

  constructor(table: {
    readonly [Each in Type]?: readonly [number, Codec<DataValues[Each] | null>];
  }) {
    for (const type of Object.keys(table) as Type[]) {
      const [number, codec] = table[type] as readonly [number, Codec<DataValue['value']>];
      this.#byNumber[number] = { type, number, codec };
      this.#byName.set(type, { type, number, codec });
    }
  }

  named(type: string): WireType<Type> | undefined {
    return this.#byName.get(type);
  }

  numbered(number: number): WireType<Type> | undefined {
    return this.#byNumber[number];
  }
}

export const BYTE: Codec<number> = {
  write: (writer, value) => writer.byte(value),
  read: (reader) => reader.byte(),
};

export const SHORT: Codec<number> = {
  write: (writer, value) => writer.short(value),
  read: (reader) => reader.short(),
};

export const INT: Codec<number> = {
  write: (writer, value) => writer.int(value),
  read: (reader) => reader.int(),
};

export const FLOAT: Codec<number> = {
  write: (writer, value) => writer.float(value),
  read: (reader) => reader.float(),
};
