import { deflateSync, strFromU8, strToU8, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { zipTree } from '../index.js';

const TEXT = 'zip64 '.repeat(20);
const FIELDS = ['size', 'compressedSize', 'offset'] as const;
type Field = (typeof FIELDS)[number];

function littleEndian(width: number, ...values: number[]) {
  const bytes = values.map((value) => new Uint8Array(BigUint64Array.of(BigInt(value)).buffer));
  return Buffer.concat(bytes.map((each) => each.subarray(0, width)));
}
const u16 = (...values: number[]) => littleEndian(2, ...values);
const u32 = (...values: number[]) => littleEndian(4, ...values);
const u64 = (...values: number[]) => littleEndian(8, ...values);
const join = (...parts: (string | Uint8Array)[]) =>
  Buffer.concat(parts.map((part) => Buffer.from(part)));

/** A zip64 archive of `a.txt`, to be placed at `offset`. The `wide` fields are in the extra data. */
function zip64(wide: readonly Field[], offset = 0) {
  const data = deflateSync(strToU8(TEXT));
  const values = { size: TEXT.length, compressedSize: data.length, offset };
  const narrow = (field: Field) => u32(wide.includes(field) ? 0xffffffff : values[field]);
  const timestamp = join(u16(0x5455, 5), Buffer.alloc(5));
  const extra = join(timestamp, u16(1, 8 * wide.length), u64(...wide.map((each) => values[each])));
  const shared = join(
    u16(45, 0, 8),
    u32(0, 0),
    narrow('compressedSize'),
    narrow('size'),
    u16(5, extra.length),
  );

  const file = join('PK\x03\x04', shared, 'a.txt', extra, data);
  const directory = join(
    'PK\x01\x02',
    u16(45),
    shared,
    Buffer.alloc(10),
    narrow('offset'),
    'a.txt',
    extra,
  );
  const start = offset + file.length;
  const end64 = join(
    'PK\x06\x06',
    u64(44),
    u16(45, 45),
    u32(0, 0),
    u64(1, 1, directory.length, start),
  );
  const locator = join('PK\x06\x07', u32(0), u64(start + directory.length), u32(1));
  const end = join('PK\x05\x06', u16(0, 0), Buffer.alloc(12, 0xff), u16(0));
  return join(file, directory, end64, locator, end);
}

describe('zip64', () => {
  test.each<Field[]>([[], ['offset'], ['compressedSize'], ['size', 'offset'], [...FIELDS]])(
    'reads whichever fields are wide (%#)',
    (...wide) => {
      expect(strFromU8(zipTree(zip64(wide)).read('a.txt'))).toBe(TEXT);
    },
  );

  test('reads a file that lies past 4 GiB', () => {
    const gap = 5 * 2 ** 30;
    const bytes = zip64(FIELDS, gap);
    const read = (offset: number, length: number) =>
      offset >= gap
        ? bytes.subarray(offset - gap, offset - gap + length)
        : join(Buffer.alloc(gap - offset), bytes).subarray(0, length);
    expect(strFromU8(zipTree({ size: gap + bytes.length, read }).read('a.txt'))).toBe(TEXT);
  });

  test('reads an archive with other data in front and the longest comment', () => {
    const bytes = join(
      '#!launcher\n',
      zip64(FIELDS).subarray(0, -2),
      u16(0xffff),
      'x'.repeat(0xffff),
    );
    expect(strFromU8(zipTree(bytes).read('a.txt'))).toBe(TEXT);
  });

  test('damage to any byte gives the file or a ModspecError', () => {
    const bytes = new Uint8Array(zip64(FIELDS));
    const outcomes = new Set<string>();
    for (const at of bytes.keys()) {
      for (const byte of [0, 0x7f, 0xff]) {
        try {
          zipTree(bytes.with(at, byte)).read('a.txt');
          outcomes.add('file');
        } catch (error) {
          outcomes.add((error as Error).name);
        }
      }
    }
    expect(outcomes).toEqual(new Set(['file', 'ModspecError']));
  });
});

test('lists files but no folders, whatever their names hold', () => {
  const empty = new Uint8Array();
  for (const name of ['é😀', 'zero\0byte', '\ufeffmark']) {
    const { paths } = zipTree(zipSync({ [name]: empty, folder: { 'a.txt': empty } }));
    expect(paths).toEqual([name, 'folder/a.txt'].sort());
  }
});

test.each([
  [8, 1, 'locked with a password'],
  [10, 14, 'compression method 14'],
])('names what keeps an entry from being read (%#)', (field, value, cause) => {
  const bytes = Buffer.from(zipSync({ 'a.txt': strToU8(TEXT) }));
  bytes.writeUInt16LE(value, bytes.indexOf('PK\x01\x02') + field);
  expect(() => zipTree(bytes).read('a.txt')).toThrow(cause);
});
