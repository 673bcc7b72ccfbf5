import { createHash } from 'node:crypto';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { inflateRawSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { afterAll, describe, expect, test, vi } from 'vitest';
import { zipTree, type LimitOptions } from '../index.js';
import { openPath } from './index.js';

vi.mock('node:zlib', { spy: true });

const root = mkdtempSync(join(tmpdir(), 'modspec-'));
afterAll(() => rmSync(root, { recursive: true }));

/** Hexadecimal noise, which deflates to about half. */
const LARGE = Buffer.from(createHash('shake256', { outputLength: 50_000 }).digest('hex'));
const JAR = zipSync({ 'large.txt': LARGE });

function onDisk(bytes: Uint8Array, options?: LimitOptions) {
  writeFileSync(join(root, 'mod.jar'), bytes);
  return openPath(join(root, 'mod.jar'), options);
}

test('zlib unpacks the large entries of a jar on disk, and of the jars in it', () => {
  const outer = onDisk(zipSync({ 'inner.jar': JAR, 'small.txt': LARGE.subarray(0, 100) }));
  vi.mocked(inflateRawSync).mockClear();
  outer.read('small.txt');
  expect(inflateRawSync).not.toHaveBeenCalled();
  expect(LARGE.equals(outer.openArchive('inner.jar').read('large.txt'))).toBe(true);
  expect(inflateRawSync).toHaveReturnedTimes(2);
});

describe.each([
  ['on disk', onDisk],
  ['in memory', zipTree],
])('a large entry %s', (_, open) => {
  test('may be as large as the limit, but no larger', () => {
    const readWithin = (maxFileBytes: number) =>
      open(JAR, { limits: { maxFileBytes } }).read('large.txt');
    expect(LARGE.equals(readWithin(LARGE.length))).toBe(true);
    expect(LARGE.equals(readWithin(Number.MAX_SAFE_INTEGER))).toBe(true);
    expect(() => readWithin(LARGE.length - 1)).toThrow(
      expect.objectContaining({ code: 'limit-exceeded' }),
    );
  });

  test('is refused if its data stops short', () => {
    const bytes = Buffer.from(JAR);
    bytes.writeUInt32LE(30_000, bytes.lastIndexOf('PK\x01\x02') + 20);
    expect(() => open(bytes).read('large.txt')).toThrow('compressed data is damaged');
  });
});
