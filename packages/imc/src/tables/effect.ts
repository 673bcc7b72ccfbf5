import { countOf } from '@modspec/core';
import type { ImcMessage, MessageKey } from '../messages/message.js';
import type { Game } from './game.js';
import type { Table } from './table.js';

/** What running a well-formed message comes to. */
export type Outcome = { readonly reason: string } & (
  | {
      readonly status: 'OK' | 'WARN';
      /** Recipes, loot entries or orb items. */
      readonly removed?: number;
      readonly damagesRemoved?: number;
      /** Set if no orb item is left. */
      readonly emptied?: true;
    }
  | { readonly status: 'FAIL'; readonly code: 'duplicate' | 'boss' | 'absent' }
);

export type Effect<Key extends MessageKey> = (message: ImcMessage<Key>, game: Game) => Outcome;

export const ok = (reason: string): Outcome => ({ status: 'OK', reason });

export const duplicate = (reason: string): Outcome => ({
  status: 'FAIL',
  code: 'duplicate',
  reason,
});

/** Drops the first `limit` entries that match, or all for a limit of 0. */
export function removeMatches<Entry>(
  table: Table<Entry>,
  matches: (entry: Entry) => boolean,
  { limit, noun }: { limit: number; noun: string },
): Outcome {
  let removed = 0;
  const kept = table.all().filter((entry) => {
    const goes = (limit === 0 || removed < limit) && matches(entry);
    if (goes) removed++;
    return !goes;
  });
  if (removed === 0) return { status: 'WARN', reason: `No ${noun} matches the pattern.` };
  table.replaceAll(kept);
  return { status: 'OK', removed, reason: `Removed ${countOf(removed, noun)}.` };
}

/** Adds to one of the tables that are sets of names. `is` says what being in it means. */
export function addName(table: Table<string>, name: string, is: string): Outcome {
  if (table.find(name) !== undefined) return duplicate(`${name} is already ${is}.`);
  table.put(name);
  return ok(`${name} is now ${is}.`);
}
