import { gunzipSync, gzipSync } from 'node:zlib';
import { nbt, parseSnbt, type NbtCompound } from '@modspec/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  dataValue,
  readWatcherEntries,
  writeWatcherEntries,
  type DataValue,
  type DataWatcherVersion,
  type WatcherType,
} from '../index.js';
import { codeOf, fromHex, toHex } from '../wire/bytes.fixture.js';

const VERSIONS = ['1.6.2', '1.7.10', '1.8'] as const;

const write = (version: DataWatcherVersion, value: DataValue<WatcherType>, id = 0) =>
  writeWatcherEntries([{ id, type: value.type, value }], { version });

const readValue = (version: DataWatcherVersion, bytes: Uint8Array) =>
  readWatcherEntries(bytes, { version }).entries[0]?.value;

const itemWith = (tag: NbtCompound) => dataValue('item', { id: 1, count: 1, damage: 0, nbt: tag });

const EVERY_TAG = parseSnbt(
  '{a:1b,b:2s,c:3,d:-4L,e:0.5f,f:0.1d,g:"é€",h:[{}],i:[B;1b],j:[I;-1],k:[]}',
);

test('a float with the id 31 ends the list', () => {
  const bytes = write('1.8', dataValue('float', 1), 31);
  expect(readWatcherEntries(bytes, { version: '1.8' })).toEqual({ entries: [], unread: 5 });
});

describe("an item's NBT", () => {
  const tag = nbt.compound({ a: nbt.string('\0') });
  const TAG_HEX = '0a0000' + '08000161' + '0002c080' + '00';

  test('is plain in 1.8', () => {
    expect(toHex(write('1.8', itemWith(tag)))).toBe(`a00001010000${TAG_HEX}7f`);
  });

  test('is gzipped before', () => {
    expect(toHex(gunzipSync(write('1.7.10', itemWith(tag)).slice(8, -1)))).toBe(TAG_HEX);
    const packed = gzipSync(fromHex(TAG_HEX));
    const bytes = Uint8Array.of(...fromHex('a0 0001 01 0000 00'), packed.length, ...packed, 0x7f);
    expect(readValue('1.7.10', bytes)).toEqual(itemWith(tag));
  });

  test.each(VERSIONS)('keeps every type of tag in %s', (version) => {
    expect(readValue(version, write(version, itemWith(EVERY_TAG)))).toEqual(itemWith(EVERY_TAG));
  });

  test('is held to the limits', () => {
    const deep = fromHex(`a00001010000${'0a0000'.repeat(600)}`);
    expect(codeOf(() => readValue('1.8', deep))).toBe('limit-exceeded');
    const large = write('1.7.10', itemWith(nbt.compound({ a: nbt.string('a'.repeat(5000)) })));
    const options = { version: '1.7.10', limits: { maxFileBytes: 1000 } } as const;
    expect(codeOf(() => readWatcherEntries(large, options))).toBe('limit-exceeded');
  });

  test('cannot hold a long array yet', () => {
    expect(codeOf(() => write('1.8', itemWith(parseSnbt('{a:[L;1L]}'))))).toBe('bad-nbt');
  });
});

test('broken UTF-16 and UTF-8 come out as in Java', () => {
  expect(toHex(write('1.8', dataValue('string', '\ud800')))).toBe('80013f7f');
  expect(readValue('1.8', fromHex('80 04 eda080 61 7f'))?.value).toBe('\ufffda');
  expect(readValue('1.8', fromHex('80 03 efbbbf 7f'))?.value).toBe('\ufeff');
});

test.each([
  ['1.6.2', '80 ffff', 'negative-length'],
  ['1.7.10', 'e0 7f', 'unknown-type'],
  ['1.7.10', '80 ffffffffff01', 'varint-too-long'],
  ['1.7.10', '80 ffffff7f', 'string-too-long'],
  ['1.7.10', 'a0 0001 01 0000 0002 abcd 7f', 'bad-nbt'],
  ['1.8', 'a0 0001 01 0000 01 0000 05 7f', 'bad-nbt'],
  ['1.8', 'a0 0001 01 0000 0a0000 0b0000 7fffffff', 'truncated'],
] as const)('in %s the bytes %s give %s', (version, hex, code) => {
  expect(codeOf(() => readValue(version, fromHex(hex)))).toBe(code);
});

describe.each(VERSIONS)('in %s', (version) => {
  const values = fc.oneof(
    fc.integer().map((value) => dataValue('short', value)),
    fc.float().map((value) => dataValue('float', value)),
    fc.string({ unit: 'binary' }).map((value) => dataValue('string', value)),
    fc.tuple(fc.integer(), fc.integer(), fc.integer()).map((value) => dataValue('pos', value)),
    fc.string({ unit: 'binary' }).map((key) => itemWith(nbt.compound([[key, EVERY_TAG]]))),
  );

  test('what is written is read back, and any part of it is truncated', () => {
    fc.assert(
      fc.property(values, fc.nat(), (value, cut) => {
        const bytes = write(version, value);
        expect(readValue(version, bytes)).toEqual(value);
        expect(codeOf(() => readValue(version, bytes.slice(0, cut % bytes.length)))).toBe(
          'truncated',
        );
      }),
      { seed: 7 },
    );
  });

  test('damaged bytes are read, or give a coded error', () => {
    fc.assert(
      fc.property(values, fc.nat(), fc.nat(255), (value, at, byte) => {
        const bytes = write(version, value);
        bytes[at % bytes.length] = byte;
        expect(() => codeOf(() => readValue(version, bytes))).not.toThrow();
      }),
      { seed: 7, numRuns: 300 },
    );
  });
});
