import { ModspecError } from '../error.js';
import { limitExceeded } from '../limits.js';
import type { ByteSource } from './byte-source.js';
import { ZipIndex } from './zip-index.js';

interface DirectoryExtent {
  readonly start: number;
  readonly size: number;
  /** The length of whatever precedes the archive proper, which its offsets do not count. */
  readonly prefix: number;
}

const END_SIGNATURE = 0x06054b50;
const END_SIZE = 22;
const LONGEST_COMMENT = 0xffff;
const ZIP64_END_SIGNATURE = 0x06064b50;
const ZIP64_END_SIZE = 56;
const ZIP64_LOCATOR_SIZE = 20;
const ZIP64_EXTRA_ID = 1;
/** Where a record holds the size, the compressed size and the header's offset. */
const ZIP64_FIELDS = [24, 20, 42];
const SEE_ZIP64 = 0xffffffff;
const ENTRY_SIGNATURE = 0x02014b50;
const ENTRY_SIZE = 46;
const SLASH = 0x2f;

export function badArchive(file: string, reason: string): ModspecError {
  const hint = 'Download or zip it again.';
  return new ModspecError('bad-archive', reason, { place: { file }, hint });
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** Lists an archive's files without touching their data. fflate can only do so from memory. */
export function readZipDirectory(source: ByteSource, file: string, maxEntries: number): ZipIndex {
  const { start, size, prefix } = findDirectory(source, file);
  const bytes = source.read(start, size);
  const view = viewOf(bytes);
  const records: number[] = [];

  for (let offset = 0, count = 1; offset < size; count++) {
    if (count > maxEntries) throw limitExceeded('maxArchiveEntries', maxEntries, { file });
    if (offset + ENTRY_SIZE > bytes.length || view.getUint32(offset, true) !== ENTRY_SIGNATURE) {
      throw badArchive(file, "The archive's directory is damaged.");
    }
    const nameEnd = nameEndOf(view, offset);
    if (bytes[nameEnd - 1] !== SLASH) records.push(offset);
    offset = nameEnd + view.getUint16(offset + 30, true) + view.getUint16(offset + 32, true);
  }

  return new ZipIndex(decodeNames(bytes, records), (index) => {
    const offset = records[index] ?? 0;
    const wideFieldAt = (at: number): number => {
      const field = view.getUint32(offset + at, true);
      return field === SEE_ZIP64 ? readZip64Field(view, offset, at) : field;
    };
    return {
      method: view.getUint16(offset + 10, true),
      isEncrypted: (view.getUint16(offset + 8, true) & 1) === 1,
      compressedSize: wideFieldAt(20),
      headerOffset: wideFieldAt(42) + prefix,
    };
  });
}

function nameEndOf(directory: DataView, record: number): number {
  const length = directory.getUint16(record + 28, true);
  return Math.min(record + ENTRY_SIZE + length, directory.byteLength);
}

/** One call of the decoder for all names is many times quicker than one for each. */
function decodeNames(directory: Uint8Array, records: readonly number[]): string[] {
  const view = viewOf(directory);
  const joined = new Uint8Array(directory.length - records.length * (ENTRY_SIZE - 1));
  let filled = 0;
  for (const record of records) {
    const end = nameEndOf(view, record);
    for (let at = record + ENTRY_SIZE; at < end; at++) joined[filled++] = directory[at] ?? 0;
    filled++; // A zero byte ends each name.
  }
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  const names = decoder.decode(joined.subarray(0, filled)).split('\0');
  names.pop();
  if (names.length === records.length) return names;
  // Some name holds a zero byte itself.
  return records.map((record) =>
    decoder.decode(directory.subarray(record + ENTRY_SIZE, nameEndOf(view, record))),
  );
}

function findDirectory(source: ByteSource, file: string): DirectoryExtent {
  const longestTail = ZIP64_END_SIZE + ZIP64_LOCATOR_SIZE + END_SIZE + LONGEST_COMMENT;
  const tailStart = Math.max(0, source.size - longestTail);
  const tail = viewOf(source.read(tailStart, source.size - tailStart));

  for (let end = tail.byteLength - END_SIZE; end >= 0; end--) {
    if (tail.getUint32(end, true) !== END_SIGNATURE) continue;
    const end64 = end - ZIP64_LOCATOR_SIZE - ZIP64_END_SIZE;
    const isZip64 = end64 >= 0 && tail.getUint32(end64, true) === ZIP64_END_SIGNATURE;
    const size = isZip64 ? getUint64(tail, end64 + 40) : tail.getUint32(end + 12, true);
    const declaredStart = isZip64 ? getUint64(tail, end64 + 48) : tail.getUint32(end + 16, true);
    const start = tailStart + (isZip64 ? end64 : end) - size;
    if (start >= declaredStart) return { start, size, prefix: start - declaredStart };
  }
  throw badArchive(file, 'This is no zip archive, or its end is cut off.');
}

/** The fields that overflowed 32 bits stand in the zip64 extra data, in a fixed order. */
function readZip64Field(directory: DataView, record: number, at: number): number {
  let offset = nameEndOf(directory, record);
  const end = Math.min(offset + directory.getUint16(record + 30, true), directory.byteLength);
  while (offset + 4 <= end && directory.getUint16(offset, true) !== ZIP64_EXTRA_ID) {
    offset += 4 + directory.getUint16(offset + 2, true);
  }
  const overflowed = ZIP64_FIELDS.filter(
    (field) => directory.getUint32(record + field, true) === SEE_ZIP64,
  );
  offset += 4 + 8 * overflowed.indexOf(at);
  return offset + 8 > end ? SEE_ZIP64 : getUint64(directory, offset);
}

function getUint64(view: DataView, offset: number): number {
  return Number(view.getBigUint64(offset, true));
}
