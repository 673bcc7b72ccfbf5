import { ModspecError } from '@modspec/core';
import { createRegistry } from '../items/registry.js';
import type { ImcTables } from '../tables/tables.js';
import { writeLog } from './log.js';
import { receive, receiveLine, type Arrival, type ModMessage } from './receive.js';
import type { MessageResult } from './result.js';
import { walkQueue, type ImcOptions } from './walk-queue.js';

export interface ImcRun {
  /** One for each message, in the order given. */
  readonly results: readonly MessageResult[];
  /** The tables once the game has started. Those that no message touched keep their identity. */
  readonly tables: ImcTables;
  /** Lines such as `[HEE-IMC] [OK] …`. */
  readonly log: readonly string[];
}

const QUEUE_ORDER = { config: 0, preInit: 1, init: 2, postInit: 3 };

/**
 * Starts the game with some messages: a string is a line of the config file's IMC list.
 * @throws ModspecError `hang` if the game would never finish starting, or `limit-exceeded`.
 */
export function runMessages(
  messages: readonly (string | ModMessage)[],
  options: ImcOptions = {},
): ImcRun {
  const queue = messages
    .map((message, index) => ({
      index,
      ...originOf(message),
      arrival: arrive(message, index, options),
    }))
    .sort((left, right) => left.rank - right.rank);
  const { tables, handled } = walkQueue(queue, createRegistry(options), options);
  const asGiven = handled.toSorted((left, right) => left.index - right.index);
  return { results: asGiven.map(({ result }) => result), tables, log: writeLog(handled) };
}

function originOf(message: string | ModMessage): { rank: number; sender: string } {
  return typeof message === 'string'
    ? { rank: QUEUE_ORDER.config, sender: 'the config' }
    : { rank: QUEUE_ORDER[message.sent ?? 'init'], sender: message.sender ?? 'a mod' };
}

function arrive(message: string | ModMessage, index: number, options: ImcOptions): Arrival {
  try {
    return typeof message === 'string' ? receiveLine(message, options) : receive(message, options);
  } catch (error) {
    if (!(error instanceof ModspecError)) throw error;
    const { code, reason, hint, place } = error;
    const file = `<text of message ${index + 1}>`;
    throw new ModspecError(code, reason, { hint, place: { ...place, file } });
  }
}
