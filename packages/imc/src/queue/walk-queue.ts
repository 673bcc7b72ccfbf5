import type { LimitOptions } from '@modspec/core';
import { FieldError } from '../fields/field-type.js';
import type { Registry, RegistryOptions } from '../items/registry.js';
import type { RunPhase } from '../messages/message.js';
import { phaseOf, readMessage } from '../messages/schemas.js';
import { applyMessage } from '../tables/apply-message.js';
import { DEFAULT_TABLES } from '../tables/defaults.js';
import { Game } from '../tables/game.js';
import type { ImcTables } from '../tables/tables.js';
import { isQueued, type Arrival, type Queued } from './receive.js';
import type { MessageResult } from './result.js';

export interface ImcOptions extends RegistryOptions, LimitOptions {
  /** What the tables start with. One that is left out is taken from `DEFAULT_TABLES`. */
  readonly tables?: Partial<ImcTables>;
}

/** Walks the queue twice, as the mod does. Each item comes back, in order, with its result. */
export function walkQueue<Item extends { readonly arrival: Arrival }>(
  items: readonly Item[],
  registry: Registry,
  options: ImcOptions,
): { readonly tables: ImcTables; readonly handled: (Item & { result: MessageResult })[] } {
  const game = new Game(startingTables(options), registry, options);

  function run({ key, nbt }: Queued, ran: RunPhase): MessageResult {
    try {
      const message = readMessage(key, nbt, registry);
      return { ...applyMessage(message, game), ran, message };
    } catch (error) {
      if (!(error instanceof FieldError)) throw error;
      const { code, field, reason, hint } = error;
      return { status: 'ERROR', ran, code, field, reason, ...(hint !== undefined && { hint }) };
    }
  }

  const afterPostInit = items.map((item) => {
    const { arrival } = item;
    const isDue = isQueued(arrival) && phaseOf(arrival.key) === 'postInit';
    return { item, state: isDue ? run(arrival, 'postInit') : arrival };
  });
  const handled = afterPostInit.map(({ item, state }) => ({
    ...item,
    result: isQueued(state) ? run(state, 'loadComplete') : state,
  }));
  return { tables: game.toTables(), handled };
}

function startingTables({ tables = {} }: ImcOptions): ImcTables {
  const given = Object.entries<unknown>(tables).filter(([, table]) => table !== undefined);
  return { ...DEFAULT_TABLES, ...Object.fromEntries(given) };
}
