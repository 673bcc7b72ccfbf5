import { didYouMean, ModspecError, type LimitOptions, type NbtCompound } from '@modspec/core';
import type { ItemStack, Written } from '../items/data-types.js';
import type { MessageKey } from '../messages/message.js';
import { isMessageKey, MESSAGE_KEYS } from '../messages/schemas.js';
import { printTag } from '../nbt/print-tag.js';
import { parseMessageNbt } from '../nbt/parse-message-nbt.js';
import type { MessageResult, RejectedOnArrival } from './result.js';

/** What a mod passes to `FMLInterModComms.sendMessage`. */
export type ModMessage = {
  readonly key: string;
  /** The default is `init`. */
  readonly sent?: 'preInit' | 'init' | 'postInit';
  /** The sending mod's id, for the log. */
  readonly sender?: string;
} & (
  { readonly text: string } | { readonly nbt: NbtCompound } | { readonly stack: Written<ItemStack> }
);

/** A message that waits in the queue. */
export interface Queued {
  readonly key: MessageKey;
  readonly nbt: NbtCompound;
  readonly text: string;
}

export type Arrival = Queued | MessageResult;

const BAD_KEY_CHARACTER = /[^A-Za-z:]/u;

export function isQueued(arrival: Arrival): arrival is Queued {
  return !('status' in arrival);
}

/** Takes in an entry of the config file. Throws `hang` or `limit-exceeded`. */
export function receiveLine(line: string, options: LimitOptions): Arrival {
  const space = line.indexOf(' ');
  if (space < 0) return rejected('no-space', 'There is no space after the key.');
  return receive({ key: line.slice(0, space), text: line.slice(space + 1) }, options);
}

/** Takes in a mod's message. Throws `hang` or `limit-exceeded`. */
export function receive(message: ModMessage, options: LimitOptions): Arrival {
  if (message.sent === 'postInit') {
    const reason = 'The mod collects its messages once, just before PostInit.';
    return { status: 'LOST', reason, hint: 'Send it in PreInit or Init.' };
  }
  if ('nbt' in message) return enqueue(message.key, message.nbt, printTag(message.nbt));
  if ('stack' in message) return rejected('bad-payload', 'A message is text or NBT, not a stack.');
  try {
    return enqueue(message.key, parseMessageNbt(message.text, options), message.text);
  } catch (error) {
    if (!(error instanceof ModspecError) || error.code !== 'parse') throw error;
    const { reason, hint, place } = error;
    return { status: 'ERROR', code: 'parse', column: place?.column, reason, hint };
  }
}

function enqueue(key: string, nbt: NbtCompound, text: string): Arrival {
  if (isMessageKey(key)) return { key, nbt, text };
  const meant = didYouMean(key, MESSAGE_KEYS) ?? didYouMean(`HEE:${key}`, MESSAGE_KEYS);
  const hint = meant ?? (isMessageKey(`HEE:${key}`) ? `Write HEE:${key}.` : undefined);
  const [stray] = BAD_KEY_CHARACTER.exec(key) ?? [];
  if (stray === undefined) {
    return { status: 'IGNORED', reason: `There is no message with the key "${key}".`, hint };
  }
  return rejected('bad-key', `A key has only letters and colons, but ${key} has "${stray}".`, hint);
}

function rejected(code: RejectedOnArrival['code'], reason: string, hint?: string): MessageResult {
  return { status: 'ERROR', code, reason, ...(hint !== undefined && { hint }) };
}
