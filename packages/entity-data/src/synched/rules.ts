import { BYTE, FLOAT, WireTypes, type Codec } from '../wire/codec.js';
import { utf8String } from '../wire/strings.js';

export type SynchedDataVersion = '1.20.1' | '1.21.1';

/** The serializers whose payloads are modelled. */
export type SynchedType = 'byte' | 'int' | 'long' | 'float' | 'string' | 'boolean' | 'optionalInt';

export const HIGHEST_SYNCHED_ID = 254;

export interface SynchedRules {
  readonly types: WireTypes<SynchedType>;
  /** The game has serializers up to this number. */
  readonly lastTypeNumber: number;
  /** An entity has exactly the ids from 0 to its class's last, and the client takes no other. */
  readonly hasFixedTable: boolean;
  readonly countsFailedId: boolean;
}

const VAR_INT: Codec<number> = {
  write: (writer, value) => writer.varInt(value),
  read: (reader) => reader.varInt(),
};

const VAR_LONG: Codec<bigint> = {
  write: (writer, value) => writer.varLong(value),
  read: (reader) => reader.varLong(),
};

const BOOLEAN: Codec<boolean> = {
  write: (writer, value) => writer.byte(value ? 1 : 0),
  read: (reader) => reader.byte() !== 0,
};

// Sent as one more than it is, so -1 arrives as empty.
const OPTIONAL_INT: Codec<number | null> = {
  write: (writer, value) => writer.varInt((value ?? -1) + 1),
  read(reader) {
    const sent = reader.varInt();
    return sent === 0 ? null : (sent - 1) | 0;
  },
};

const IN_EVERY_VERSION = {
  byte: [0, BYTE],
  int: [1, VAR_INT],
  long: [2, VAR_LONG],
  float: [3, FLOAT],
  string: [4, utf8String({ writerCounts: 'characters', mostBytesInCharacter: 3 })],
  boolean: [8, BOOLEAN],
} as const;

export const SYNCHED_RULES: Readonly<Record<SynchedDataVersion, SynchedRules>> = {
  '1.20.1': {
    types: new WireTypes<SynchedType>({ ...IN_EVERY_VERSION, optionalInt: [19, OPTIONAL_INT] }),
    lastTypeNumber: 27,
    hasFixedTable: false,
    countsFailedId: false,
  },
  '1.21.1': {
    types: new WireTypes<SynchedType>({ ...IN_EVERY_VERSION, optionalInt: [20, OPTIONAL_INT] }),
    lastTypeNumber: 30,
    hasFixedTable: true,
    countsFailedId: true,
  },
};
