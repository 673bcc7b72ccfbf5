import assert from 'node:assert/strict';

/** Checks a value that an example shows. An object may leave out keys, as docs do for brevity. */
export function assertShows(actual: unknown, shown: unknown): void {
  assert.deepEqual(cutToShape(actual, shown), shown);
}

function cutToShape(actual: unknown, shown: unknown): unknown {
  if (Array.isArray(actual) && Array.isArray(shown)) {
    return actual.map((item, index) => cutToShape(item, shown[index]));
  }
  if (!isObject(actual) || !isObject(shown) || shown.constructor !== Object) return actual;
  return Object.fromEntries(
    Object.keys(shown).map((key) => [key, cutToShape(actual[key], shown[key])]),
  );
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}
