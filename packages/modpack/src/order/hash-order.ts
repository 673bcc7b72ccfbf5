import { hashJavaString } from '@modspec/core';

const FIRST_CAPACITY = 16;
const LOAD_FACTOR = 0.75;

/** The distinct keys in the order of the Java hash table in which the loader groups its files. */
export function hashOrder(keys: readonly string[]): string[] {
  // The table grows before an insertion, so the last key never makes it grow.
  const sizeBeforeLast = new Set(keys.slice(0, -1)).size;
  let capacity = FIRST_CAPACITY;
  while (sizeBeforeLast > capacity * LOAD_FACTOR) capacity *= 2;
  return [...new Set(keys)]
    .reverse() // A new key goes to the front of its bucket.
    .map((key) => ({ key, bucket: spreadHash(key) & (capacity - 1) }))
    .sort((left, right) => left.bucket - right.bucket)
    .map(({ key }) => key);
}

function spreadHash(key: string): number {
  const hash = hashJavaString(key);
  return hash ^ (hash >>> 16);
}
