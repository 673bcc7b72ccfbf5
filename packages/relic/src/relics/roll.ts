import { countOf, ModspecError, type JavaRandom } from '@modspec/core';
import type { RelicDatabase } from '../database/relic-database.js';
import { randomRange } from '../random/draws.js';
import type { Relic, RolledAffix } from './relic.js';

/** Ids go through the game's lookup, so an unknown one gives the fallback. */
export interface ForcedRoll {
  readonly rarity?: string;
  readonly type?: string;
}

export interface RollOptions extends ForcedRoll {
  readonly random: JavaRandom;
}

/** A drop that the game loses, and why. */
export interface RollFailure {
  readonly failure: 'no-rarity' | 'no-type' | 'too-few-affixes' | 'empty-pick' | 'untyped-implicit';
  readonly message: string;
}

const EMPTY_PICK: RollFailure = Object.freeze({
  failure: 'empty-pick',
  message: 'Negative weights made the pick of an affix give nothing.',
});

/** @throws ModspecError `roll-failed`, where the game loses the drop. */
export function rollRelic(database: RelicDatabase, options: RollOptions): Relic {
  const result = tryRollRelic(database, options);
  if ('failure' in result) throw new ModspecError('roll-failed', result.message);
  return result;
}

/** Like `rollRelic`, but gives a failure as a value. */
export function tryRollRelic(database: RelicDatabase, options: RollOptions): Relic | RollFailure {
  const { random } = options;
  const { rarities, types, rules, affixPools } = database;
  // The game draws both even if they are forced.
  let rarity = rarities.random(random);
  let type = types.random(random);
  if (options.rarity !== undefined) rarity = rarities.get(options.rarity);
  if (options.type !== undefined) type = types.get(options.type);
  if (!rarity) return { failure: 'no-rarity', message: 'There is no rarity to roll.' };
  if (!type) return { failure: 'no-type', message: 'There is no relic type to roll.' };

  const { min_affix_percent: lowest, max_affix_percent: highest, base_data } = rarity;
  const pools = affixPools.of(type.id);
  pools.ordinary.refill();
  const count = Math.max(0, Math.min(rarity.affixes, pools.ordinary.size));
  // oxlint-disable-next-line unicorn/no-new-array -- A list that grows reserves 17 slots.
  const affixes = new Array<RolledAffix>(count);
  for (let index = 0; index < count; index++) {
    const affix = pools.ordinary.take(random);
    const p = randomRange(random, lowest, highest);
    if (!affix) return EMPTY_PICK;
    affixes[index] = { id: affix.id, p };
  }
  if (count < rarity.affixes && rules.losesDropWhenAffixesRunOut) {
    // The game draws the next percent before it notices.
    randomRange(random, lowest, highest);
    const needed = countOf(rarity.affixes, 'affix', 'affixes');
    const message = `"${base_data.id}" needs ${needed}, but the type "${type.id}" has ${count}.`;
    return { failure: 'too-few-affixes', message };
  }

  if (affixPools.untypedImplicit) {
    const message = `The implicit affix "${affixPools.untypedImplicit.id}" has no relic_type.`;
    return { failure: 'untyped-implicit', message };
  }
  let implicit: RolledAffix | null = null;
  if (pools.implicit.size > 0) {
    const affix = pools.implicit.pick(random);
    const p = randomRange(random, lowest, highest);
    if (!affix) return EMPTY_PICK;
    implicit = { id: affix.id, p };
  }
  return { affixes, implicit, rar: base_data.id, type: type.id, uses: rarity.max_uses };
}
