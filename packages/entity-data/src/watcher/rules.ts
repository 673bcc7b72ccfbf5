import type { Vector } from '../values/data-value.js';
import { BYTE, FLOAT, INT, SHORT, WireTypes, type Codec } from '../wire/codec.js';
import { utf16String, utf8String } from '../wire/strings.js';
import { GZIPPED_NBT, itemCodec, PLAIN_NBT } from './item-codec.js';

export type DataWatcherVersion = '1.6.2' | '1.7.10' | '1.8';

/** `rotations` came with 1.8. */
export type WatcherType =
  'byte' | 'short' | 'int' | 'float' | 'string' | 'item' | 'pos' | 'rotations';

export const HIGHEST_WATCHER_ID = 31;

export interface WatcherRules {
  readonly types: WireTypes<WatcherType>;
  readonly notifiesEntity: boolean;
  readonly canSetNull: boolean;
}

function vectorOf(part: Codec<number>): Codec<Vector> {
  return {
    write: (writer, vector, options) => vector.forEach((each) => part.write(writer, each, options)),
    read: (reader, options) => [
      part.read(reader, options),
      part.read(reader, options),
      part.read(reader, options),
    ],
  };
}

const IN_EVERY_VERSION = {
  byte: [0, BYTE],
  short: [1, SHORT],
  int: [2, INT],
  float: [3, FLOAT],
  pos: [6, vectorOf(INT)],
} as const;

const UTF8_STRING = utf8String({ writerCounts: 'bytes', mostBytesInCharacter: 4 });

export const WATCHER_RULES: Readonly<Record<DataWatcherVersion, WatcherRules>> = {
  '1.6.2': {
    types: new WireTypes<WatcherType>({
      ...IN_EVERY_VERSION,
      string: [4, utf16String(64)],
      item: [5, itemCodec(GZIPPED_NBT)],
    }),
    notifiesEntity: false,
    canSetNull: false,
  },
  '1.7.10': {
    types: new WireTypes<WatcherType>({
      ...IN_EVERY_VERSION,
      string: [4, UTF8_STRING],
      item: [5, itemCodec(GZIPPED_NBT)],
    }),
    notifiesEntity: true,
    canSetNull: true,
  },
  '1.8': {
    types: new WireTypes<WatcherType>({
      ...IN_EVERY_VERSION,
      string: [4, UTF8_STRING],
      item: [5, itemCodec(PLAIN_NBT)],
      rotations: [7, vectorOf(FLOAT)],
    }),
    notifiesEntity: true,
    canSetNull: true,
  },
};
