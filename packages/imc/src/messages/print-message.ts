import { didYouMean, ModspecError, nbt } from '@modspec/core';
import type { LimitOptions, NbtCompound, NbtTag } from '@modspec/core';
import { createRegistry, type RegistryOptions } from '../items/registry.js';
import { printTag } from '../nbt/print-tag.js';
import { isSameTag } from '../nbt/same-tag.js';
import { parseMessageNbt } from '../nbt/parse-message-nbt.js';
import type { WrittenMessage } from './message.js';
import { isMessageKey, MESSAGE_KEYS, readMessage } from './schemas.js';

/**
 * Writes a line for the config file's IMC list, and reads it back to be sure that the mod accepts it.
 * @throws ModspecError `unknown-key`, `bad-type`, `bad-value`, or `unwritable` for a text or tag
 * that the mod's syntax cannot express.
 */
export function printMessage(
  { key, ...fields }: WrittenMessage,
  options: RegistryOptions & LimitOptions = {},
): string {
  const written: string = key;
  if (!isMessageKey(written)) {
    const hint = didYouMean(written, MESSAGE_KEYS);
    throw new ModspecError('unknown-key', `The mod has no message ${written}.`, { hint });
  }
  const content = toCompound(fields);
  readMessage(key, content, createRegistry(options));
  const text = printTag(content);
  if (/[\r\n]/.test(text) || !isSameTag(readBack(text, options), content)) {
    throw new ModspecError('unwritable', `The mod would not read this as it is meant: ${text}`, {
      hint: 'Its syntax has no line breaks, strings that end in a backslash, names with a colon, mixed lists, byte arrays or empty int arrays.',
    });
  }
  return `${key} ${text}`;
}

function readBack(text: string, options: LimitOptions): NbtCompound | undefined {
  try {
    return parseMessageNbt(text, options);
  } catch (error) {
    if (error instanceof ModspecError && error.code !== 'limit-exceeded') return undefined;
    throw error;
  }
}

function toCompound(fields: object): NbtCompound {
  const entries = Object.entries(fields)
    // The mod rejects [], and a pattern without damage values means the same.
    .filter(([, value]) => value !== undefined && !(Array.isArray(value) && value.length === 0))
    .map(([name, value]) => [name, name === 'tag' ? (value as NbtTag) : toTag(value)] as const);
  return nbt.compound(entries);
}

function toTag(value: unknown): NbtTag {
  if (typeof value === 'number') return isInt(value) ? nbt.int(value) : nbt.double(value);
  if (Array.isArray(value)) {
    return value.every(isInt) ? { type: 'intArray', value } : nbt.list(value.map(toTag));
  }
  return typeof value === 'string' ? nbt.string(value) : toCompound(Object(value) as object);
}

function isInt(value: unknown): value is number {
  return typeof value === 'number' && (value | 0) === value;
}
