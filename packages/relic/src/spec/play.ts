import { ModspecError, type JavaRandom } from '@modspec/core';
import {
  canPlaceRelic,
  createRelic,
  equipRelics,
  languageKey,
  modValue,
  parseRelic,
  printRelic,
  randomChance,
  randomPick,
  randomRange,
  rarityColor,
  RELIC_RARITY,
  RelicStatsContainer,
  rollMapContent,
  rollRelic,
  statTooltip,
} from '@modspec/relic';
import type { ExileRegistryContainer, PlacedContent, Relic, RelicDatabase } from '@modspec/relic';
import { stopAtLimit, toTrees, type Input } from './start.js';
import type { Actions, Step } from './steps.js';
import { tallyMaps, tallyRolls } from './tallies.js';

type Handlers = { readonly [Name in keyof Actions]: (argument: Actions[Name]) => unknown };

/** Runs steps on a server or a client. One that fails gives its code, and the case goes on. */
export function play(
  database: RelicDatabase,
  steps: readonly Step[],
  random: JavaRandom,
  input: Input,
): unknown[] {
  const handlers = createHandlers(database, random, input);
  const run = <Name extends keyof Actions>(name: Name, step: Step): unknown =>
    handlers[name](step[name] as Actions[Name]);
  return steps.map((step) => {
    try {
      return run(Object.keys(step)[0] as keyof Actions, step) ?? null;
    } catch (error) {
      if (!(error instanceof ModspecError) || error.code === 'limit-exceeded') throw error;
      // An item with unreadable text is an item without data.
      return error.code === 'bad-relic' ? null : { error: error.code };
    }
  });
}

function createHandlers(database: RelicDatabase, random: JavaRandom, input: Input): Handlers {
  const { limits, spend, reject } = input;
  const { version, registries } = database;
  let stats = RelicStatsContainer.calculate({ database, values: [] });

  const registry = (name: string): ExileRegistryContainer<unknown> =>
    registries.find(({ type }) => type.id === name || type.id === `library_of_exile_${name}`) ??
    reject(`"${name}" is no registry`, ['when']);
  const toText = (relic: string | Partial<Relic>): string =>
    typeof relic === 'string' ? relic : JSON.stringify(relic);
  const toSlots = (slots: Actions['equip']): (string | null)[] =>
    slots.map((slot) => (slot === null ? null : toText(slot)));

  function rollMap(options: Actions['map']): PlacedContent[] {
    const contents = rollMapContent(database, { ...options, random, stats, limits });
    for (const { wins } of contents) spend(wins);
    return contents;
  }

  return {
    pick: (weights) => randomPick(random, [...weights.entries()], ([, weight]) => weight)?.[0],
    range: ([min, max]) => randomRange(random, min, max),
    chance: (percent) => randomChance(random, percent),
    list: (name) => registry(name).ids(),
    random(name) {
      const entry = registry(name).random(random);
      return entry && registry(name).type.idOf(entry);
    },
    get: ([name, id]) => registry(name).get(id),
    order(names) {
      const asked = new Set(names.map(registry));
      return registries.filter((each) => asked.has(each)).map(({ type }) => type.id);
    },
    report: (name) => registry(name).report(),
    reload: (packs) => stopAtLimit(database.reload(toTrees(packs, input))),
    client: (steps) => play(database.connectClient(), steps, random, input),
    roll: (forced) => rollRelic(database, { ...forced, random }),
    rolls({ times, ...forced }) {
      spend(times);
      return tallyRolls(database, { ...forced, random }, times);
    },
    value: ({ p, ...mod }) => modValue(mod, p),
    add(pairs) {
      const values = pairs.map(([stat, value]) => ({ stat, value }));
      stats = RelicStatsContainer.calculate({ database, values });
      return [...stats.totals];
    },
    equip(slots) {
      const equipped = equipRelics(database, toSlots(slots));
      stats = equipped.stats;
      return {
        uses: equipped.slots.map((relic) => relic?.uses ?? null),
        totals: [...stats.totals],
      };
    },
    stat: (id) => stats.get(id),
    canPlace: ({ slots, slot, relic }) =>
      canPlaceRelic(database, { slots: toSlots(slots), slot, relic: toText(relic) }),
    save: (relic) => printRelic(createRelic(relic), { version }),
    parse: (text) => parseRelic(text, { version, limits }),
    tooltip([stat, value]) {
      const { key, number } = statTooltip(database, { stat, value });
      return { key, number };
    },
    label([name, id]) {
      const { type } = registry(name);
      const entry = registry(name).get(id);
      const rarity = type.id === RELIC_RARITY.id ? database.rarities.get(id) : undefined;
      return entry && { key: languageKey(type, entry), color: rarity && rarityColor(rarity) };
    },
    map: rollMap,
    maps({ times, ...options }) {
      spend(times);
      return tallyMaps(() => rollMap(options), times);
    },
  };
}
