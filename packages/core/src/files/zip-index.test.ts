import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ZipIndex, type ZipEntry } from './zip-index.js';

const entry = fc.record<ZipEntry>(
  {
    method: fc.nat(0xffff),
    isEncrypted: fc.boolean(),
    compressedSize: fc.maxSafeNat(),
    headerOffset: fc.maxSafeNat(),
  },
  { noNullPrototype: true },
);
// Few letters, so that paths repeat and start with each other. The last two sort differently by code point.
const path = fc.string({ unit: fc.constantFrom('a', 'B', '/', '\uffff', '😀'), maxLength: 3 });

test('answers as a Map would, in which the last entry of a path counts', () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(path, entry), { size: 'medium' }), path, (files, other) => {
      const expected = new Map(files);
      const index = new ZipIndex(
        files.map(([name]) => name),
        (at) => files[at]![1],
      );
      expect(index.paths).toEqual([...expected.keys()].sort());
      for (const name of [...index.paths, other])
        expect(index.get(name)).toEqual(expected.get(name));
    }),
  );
});

test('an empty index has no path, not even the empty one', () => {
  expect(new ZipIndex([], () => expect.unreachable()).get('')).toBeUndefined();
});
