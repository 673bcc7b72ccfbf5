import { getLimit, ModspecError, SourceText } from '@modspec/core';
import type { LimitOptions, NbtCompound } from '@modspec/core';
import { TEXT_FAULTS, type Fail } from './faults.js';
import { TagReader } from './tag-reader.js';

// The mod's whole support for JSON: it strips these quotes, wherever they are.
const QUOTED_NAME = /"(\w*)":/g;

/**
 * Converts a message's text as the mod does. It looks like JSON, but is not.
 * @throws ModspecError `parse`, `limit-exceeded`, or `hang` where the game would loop for ever.
 */
export function parseMessageNbt(text: string, options?: LimitOptions): NbtCompound {
  const fail: Fail = (fault, offset) => {
    const [reason, hint] = TEXT_FAULTS[fault];
    const place = new SourceText(text).placeAt(offsetAsWritten(text, offset));
    throw new ModspecError(fault === 'emptyElement' ? 'hang' : 'parse', reason, { place, hint });
  };
  return new TagReader(
    text.replace(QUOTED_NAME, '$1:'),
    getLimit('maxDepth', options),
    fail,
  ).read();
}

/** Counts the stripped quotes back in. */
function offsetAsWritten(text: string, strippedOffset: number): number {
  let offset = strippedOffset;
  for (const { index } of text.matchAll(QUOTED_NAME)) {
    if (index >= offset) break;
    offset += 2;
  }
  return offset;
}
