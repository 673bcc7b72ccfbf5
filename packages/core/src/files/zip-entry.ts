import { Inflate, inflateSync } from 'fflate/browser';
import { ModspecError } from '../error.js';
import { limitExceeded } from '../limits.js';
import type { ByteSource } from './byte-source.js';
import { badArchive, viewOf } from './zip-directory.js';
import type { ZipEntry } from './zip-index.js';

const HEADER_SIGNATURE = 0x04034b50;
const HEADER_SIZE = 30;
/** Enough for the header and data of most JSON files, which then take one read. */
const FIRST_READ_SIZE = 512;
const STORED = 0;
const DEFLATED = 8;
/** Deflate expands about a thousandfold at most, so one piece cannot overshoot the limit by much. */
const PIECE_SIZE = 16 * 1024;
const USUAL_EXPANSION = 8;

/** A quicker way to inflate. Where it gives undefined, the usual way finds out what is wrong. */
export type Inflater = (data: Uint8Array, maxBytes: number) => Uint8Array | undefined;

/** One file's bytes. The size that the archive declares for them is not trusted. */
export function readZipEntry(
  source: ByteSource,
  entry: ZipEntry,
  file: string,
  maxBytes: number,
  inflateLarge?: Inflater,
): Uint8Array {
  if (entry.isEncrypted) throw badArchive(file, 'The archive is locked with a password.');
  if (entry.method !== STORED && entry.method !== DEFLATED) {
    throw badArchive(file, `Java cannot unpack compression method ${entry.method}, only Deflate.`);
  }
  const head = source.read(Math.min(entry.headerOffset, source.size), FIRST_READ_SIZE);
  const header = viewOf(head);
  if (header.byteLength < HEADER_SIZE || header.getUint32(0, true) !== HEADER_SIGNATURE) {
    throw badArchive(file, 'The archive is damaged at this file.');
  }
  const start = HEADER_SIZE + header.getUint16(26, true) + header.getUint16(28, true);
  const end = start + entry.compressedSize;
  if (entry.headerOffset + end > source.size) {
    throw badArchive(file, 'The archive ends in the middle of this file.');
  }
  const largestData = entry.method === STORED ? maxBytes : 2 * maxBytes + PIECE_SIZE;
  if (entry.compressedSize > largestData) throw limitExceeded('maxFileBytes', maxBytes, { file });
  const data =
    end <= head.length
      ? head.subarray(start, end)
      : source.read(entry.headerOffset + start, entry.compressedSize);
  if (entry.method === STORED) return data;
  const inflateQuickly = data.length > PIECE_SIZE ? inflateLarge : inflateSmall;
  return inflateQuickly?.(data, maxBytes) ?? inflate(data, file, maxBytes);
}

/** Most files fit a small buffer, where a stream would set up some 200 kB for each. */
function inflateSmall(data: Uint8Array, maxBytes: number): Uint8Array | undefined {
  const out = new Uint8Array(Math.min(data.length * USUAL_EXPANSION, maxBytes));
  try {
    const bytes = inflateSync(data, { out });
    // fflate silently drops what does not fit.
    return bytes.length < out.length ? bytes : undefined;
  } catch {
    return undefined;
  }
}

function inflate(data: Uint8Array, file: string, maxBytes: number): Uint8Array {
  const pieces: Uint8Array[] = [];
  let size = 0;
  const inflater = new Inflate((piece) => {
    size += piece.length;
    if (size > maxBytes) throw limitExceeded('maxFileBytes', maxBytes, { file });
    pieces.push(piece);
  });
  try {
    for (let offset = 0; offset < data.length; offset += PIECE_SIZE) {
      const end = offset + PIECE_SIZE;
      inflater.push(data.subarray(offset, end), end >= data.length);
    }
  } catch (error) {
    if (error instanceof ModspecError) throw error;
    throw badArchive(file, "This file's compressed data is damaged.");
  }
  const bytes = new Uint8Array(size);
  let filled = 0;
  for (const piece of pieces) {
    bytes.set(piece, filled);
    filled += piece.length;
  }
  return bytes;
}
