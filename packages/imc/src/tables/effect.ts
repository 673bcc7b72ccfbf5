import { countOf } from '@modspec/core';
import { castDraft, type Draft } from 'immer';
import type { Registry } from '../items/registry.js';
import type { ImcMessage, MessageKey } from '../messages/message.js';
import type { ImcTables } from './tables.js';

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

/** Effects look things up in `tables`, which is quick, and write to `draft`. */
export interface Game {
  readonly tables: ImcTables;
  readonly draft: Draft<ImcTables>;
  readonly registry: Registry;
}

export type Effect<Key extends MessageKey> = (message: ImcMessage<Key>, game: Game) => Outcome;

export const ok = (reason: string): Outcome => ({ status: 'OK', reason });

export const duplicate = (reason: string): Outcome => ({
  status: 'FAIL',
  code: 'duplicate',
  reason,
});

/** Drops the first `limit` entries that match, or all for a limit of 0. */
export function removeMatches<Entry>(
  entries: readonly Entry[],
  matches: (entry: Entry) => boolean,
  { limit, noun, store }: { limit: number; noun: string; store: (kept: Draft<Entry>[]) => void },
): Outcome {
  let removed = 0;
  const kept = entries.filter((entry) => {
    const goes = (limit === 0 || removed < limit) && matches(entry);
    if (goes) removed++;
    return !goes;
  });
  if (removed === 0) return { status: 'WARN', reason: `No ${noun} matches the pattern.` };
  store(castDraft(kept));
  return { status: 'OK', removed, reason: `Removed ${countOf(removed, noun)}.` };
}

/** Adds to one of the tables that are sets of names. `is` says what being in it means. */
export function addName(
  { tables, draft }: Game,
  table: 'disabledIntegrations' | 'gooImmune' | 'orbMobs',
  name: string,
  is: string,
): Outcome {
  if (tables[table].includes(name)) return duplicate(`${name} is already ${is}.`);
  draft[table].push(name);
  return ok(`${name} is now ${is}.`);
}
