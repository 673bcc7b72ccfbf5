import {
  getLimit,
  limitExceeded,
  ModspecError,
  nbt,
  type LimitOptions,
  type NbtCompound,
  type NbtTag,
  type NbtType,
} from '@modspec/core';
import type { ByteReader } from './byte-reader.js';
import type { ByteWriter } from './byte-writer.js';
import { readModifiedUtf8, writeModifiedUtf8 } from './modified-utf8.js';

/** The number of a type is its index plus one. Long arrays came only with 1.12. */
const TYPES: readonly NbtType[] = [
  'byte',
  'short',
  'int',
  'long',
  'float',
  'double',
  'byteArray',
  'string',
  'list',
  'compound',
  'intArray',
];

export const END_TAG = 0;

/** Writes a root compound, whose name is empty. */
export function writeNbt(writer: ByteWriter, root: NbtCompound, options: LimitOptions): void {
  const maxDepth = getLimit('maxDepth', options);

  function writeNamed(name: string, tag: NbtTag, depth: number): void {
    writer.byte(numberOf(tag));
    writeModifiedUtf8(writer, name);
    writePayload(tag, depth);
  }

  function writePayload(tag: NbtTag, depth: number): void {
    if (depth > maxDepth) throw limitExceeded('maxDepth', maxDepth);
    switch (tag.type) {
      case 'long':
        return writer.long(tag.value);
      case 'string':
        return writeModifiedUtf8(writer, tag.value);
      case 'byteArray':
      case 'intArray':
        writer.int(tag.value.length);
        return tag.value.forEach((item) => writer[tag.type === 'intArray' ? 'int' : 'byte'](item));
      case 'longArray':
        throw unsendable('a long array');
      case 'list':
        if (tag.value.some(({ type }) => type !== tag.value[0]?.type))
          throw unsendable('a list of mixed types');
        writer.byte(tag.value[0] ? numberOf(tag.value[0]) : END_TAG);
        writer.int(tag.value.length);
        return tag.value.forEach((item) => writePayload(item, depth + 1));
      case 'compound':
        for (const [name, item] of tag.value) writeNamed(name, item, depth + 1);
        return writer.byte(END_TAG);
      default:
        return writer[tag.type](tag.value);
    }
  }

  writeNamed('', root, 0);
}

/** Reads a root compound. Undefined for a lone end tag. */
export function readNbt(reader: ByteReader, options: LimitOptions): NbtCompound | undefined {
  const maxDepth = getLimit('maxDepth', options);

  function readMany<Item>(readItem: () => Item): Item[] {
    const length = reader.int();
    reader.expect(length);
    return Array.from({ length }, readItem);
  }

  function readCompound(depth: number): NbtCompound {
    const entries: [string, NbtTag][] = [];
    for (let number = reader.byte(); number !== END_TAG; number = reader.byte()) {
      entries.push([readModifiedUtf8(reader), readPayload(number, depth + 1)]);
    }
    return nbt.compound(entries);
  }

  function readPayload(number: number, depth: number): NbtTag {
    if (depth > maxDepth) throw limitExceeded('maxDepth', maxDepth);
    const type = TYPES[number - 1];
    switch (type) {
      case undefined:
      case 'longArray':
        throw reader.fault('bad-nbt', `An NBT tag has the unknown type ${number}`);
      case 'long':
        return nbt.long(reader.long());
      case 'string':
        return nbt.string(readModifiedUtf8(reader));
      case 'byteArray':
        return { type, value: readMany(() => reader.byte()) };
      case 'intArray':
        return { type, value: readMany(() => reader.int()) };
      case 'list': {
        const itemNumber = reader.byte();
        return nbt.list(readMany(() => readPayload(itemNumber, depth + 1)));
      }
      case 'compound':
        return readCompound(depth);
      default:
        return { type, value: reader[type]() };
    }
  }

  const rootNumber = reader.byte();
  if (rootNumber === END_TAG) return undefined;
  if (TYPES[rootNumber - 1] !== 'compound')
    throw reader.fault('bad-nbt', "An item's NBT is no compound");
  readModifiedUtf8(reader);
  return readCompound(0);
}

function numberOf(tag: NbtTag): number {
  return TYPES.indexOf(tag.type) + 1;
}

function unsendable(what: string): ModspecError {
  return new ModspecError('bad-nbt', `An item's NBT has ${what}, which the game cannot send.`);
}
