import fc from 'fast-check';
import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { memoryTree, zipTree } from '../index.js';

const withCode = (code: string) => expect.objectContaining({ code });
const SMALL = zipSync({
  'data/b.txt': strToU8('b'.repeat(100)),
  'a.txt': [strToU8('a'), { level: 0 }],
});

test('reads back whatever was zipped', () => {
  const files = fc.dictionary(
    fc.stringMatching(/^[a-zé]{1,8}\.txt$/),
    fc.uint8Array({ size: 'medium' }),
  );
  fc.assert(
    fc.property(files, fc.constantFrom(0, 6), (contents, level) => {
      const tree = zipTree(zipSync(contents, { level }));
      expect(Object.fromEntries(tree.paths.map((path) => [path, tree.read(path)]))).toEqual({
        ...contents,
      });
    }),
  );
});

test('names a file inside nested archives', () => {
  const pack = memoryTree({ 'pack.zip': zipSync({ 'mods/mod.jar': SMALL }) }).openArchive(
    'pack.zip',
  );
  const mod = pack.openArchive('mods/mod.jar');
  expect(mod.paths).toEqual(['a.txt', 'data/b.txt']);
  expect(mod.locate('a.txt')).toBe('pack.zip!/mods/mod.jar!/a.txt');
});

test('reads an archive that has other data in front', () => {
  expect(
    new TextDecoder().decode(
      zipTree(Buffer.concat([strToU8('#!launcher\n'), SMALL])).read('a.txt'),
    ),
  ).toBe('a');
});

test('touches only the directory and the file asked for', () => {
  const bytes = zipSync(
    { 'large.bin': new Uint8Array(2_000_000), 'a.txt': strToU8('a') },
    { level: 0 },
  );
  let bytesRead = 0;
  const read = (offset: number, length: number) => {
    bytesRead += length;
    return bytes.subarray(offset, offset + length);
  };
  zipTree({ size: bytes.length, read }).read('a.txt');
  expect(bytesRead).toBeLessThan(100_000);
});

test('does not trust the declared size of an entry', () => {
  const bytes = Buffer.from(zipSync({ 'zeros.txt': new Uint8Array(100_000) }));
  bytes.writeUInt32LE(10, 22);
  bytes.writeUInt32LE(10, bytes.indexOf('PK\x01\x02') + 24);
  expect(zipTree(bytes).read('zeros.txt')).toHaveLength(100_000);
  expect(() => zipTree(bytes, { limits: { maxFileBytes: 1000 } }).read('zeros.txt')).toThrow(
    withCode('limit-exceeded'),
  );
});

test('refuses too many entries, and an archive that is cut off', () => {
  expect(() => zipTree(SMALL, { limits: { maxArchiveEntries: 1 } })).toThrow(
    withCode('limit-exceeded'),
  );
  expect(() => zipTree(SMALL.subarray(0, -10))).toThrow(withCode('bad-archive'));
});

test('damage anywhere gives files or a ModspecError', () => {
  const outcome = (bytes: Uint8Array) => {
    try {
      const tree = zipTree(bytes);
      for (const path of tree.paths) tree.read(path);
      return 'files';
    } catch (error) {
      return (error as Error).name;
    }
  };
  fc.assert(
    fc.property(fc.nat(SMALL.length - 1), fc.nat(255), (at, byte) => {
      expect(['files', 'ModspecError']).toContain(outcome(SMALL.with(at, byte)));
    }),
    { numRuns: 1500 },
  );
});
