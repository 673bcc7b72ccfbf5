import {
  getLimit,
  limitExceeded,
  ModspecError,
  type LimitOptions,
  type NbtCompound,
} from '@modspec/core';
import { Gunzip, gzipSync } from 'fflate';
import type { ItemStack } from '../values/data-value.js';
import { END_TAG, readNbt, writeNbt } from '../wire/binary-nbt.js';
import { ByteReader } from '../wire/byte-reader.js';
import { ByteWriter } from '../wire/byte-writer.js';
import type { Codec } from '../wire/codec.js';

/** In place of an item's number, or of the length of its NBT. */
const ABSENT = -1;

const LONGEST_GZIP = 32_767;

export const PLAIN_NBT: Codec<NbtCompound | undefined> = {
  write: (writer, tag, options) => (tag ? writeNbt(writer, tag, options) : writer.byte(END_TAG)),
  read: readNbt,
};

export const GZIPPED_NBT: Codec<NbtCompound | undefined> = {
  write(writer, tag, options) {
    if (!tag) return writer.short(ABSENT);
    const plain = new ByteWriter();
    writeNbt(plain, tag, options);
    const packed = gzipSync(plain.finish(), { mtime: 0 });
    if (packed.length > LONGEST_GZIP) {
      throw new ModspecError(
        'bad-nbt',
        `An item's NBT packs to ${packed.length} bytes, but only ${LONGEST_GZIP} can be received.`,
      );
    }
    writer.short(packed.length);
    writer.bytes(packed);
  },
  read(reader, options) {
    const size = reader.short();
    if (size < 0) return undefined;
    const plain = gunzip(reader.bytes(size), options);
    const tag = plain?.length ? readNbt(new ByteReader(plain), options) : undefined;
    if (!tag) throw reader.fault('bad-nbt', "An item's NBT is no gzipped compound");
    return tag;
  },
};

export function itemCodec(nbtCodec: Codec<NbtCompound | undefined>): Codec<ItemStack | null> {
  return {
    write(writer, stack, options) {
      if (!stack) return writer.short(ABSENT);
      writer.short(stack.id);
      writer.byte(stack.count);
      writer.short(stack.damage);
      nbtCodec.write(writer, stack.nbt, options);
    },
    read(reader, options) {
      const id = reader.short();
      if (id < 0) return null;
      const stack = { id, count: reader.byte(), damage: reader.short() };
      const nbt = nbtCodec.read(reader, options);
      return nbt ? { ...stack, nbt } : stack;
    },
  };
}

/** Undefined if it is damaged. It streams, so as not to trust the size that the data declares. */
function gunzip(packed: Uint8Array, options: LimitOptions): Uint8Array | undefined {
  const limit = getLimit('maxFileBytes', options);
  const plain = new ByteWriter();
  let size = 0;
  try {
    new Gunzip((chunk) => {
      size += chunk.length;
      if (size <= limit) plain.bytes(chunk);
    }).push(packed, true);
  } catch {
    return undefined;
  }
  if (size > limit) throw limitExceeded('maxFileBytes', limit);
  return plain.finish();
}
