import { idMatcher } from '../items/pattern.js';
import { duplicate, ok, removeMatches, type Effect } from './effect.js';
import { toShort } from './tables.js';

export const addLoot: Effect<'HEE:World:LootAdd'> = ({ list, item }, game) => {
  if (game.loot(list).find(item.id)) {
    return duplicate(
      `${list} already has ${item.id}, and takes an item once, whatever its damage.`,
    );
  }
  const weight = toShort(item.weight);
  game.loot(list).put({ ...item, weight });
  return ok(`${list} now has ${item.id} with weight ${weight}.`);
};

export const removeLoot: Effect<'HEE:World:LootRemove'> = ({ list, search, limit }, game) => {
  // The pattern's damage and tag play no part.
  const matches = idMatcher(search.id);
  return removeMatches(game.loot(list), ({ id }) => matches(id), {
    limit,
    noun: `${list} item`,
  });
};

export const addSpawn: Effect<'HEE:World:BiomeMobAdd'> = ({ biome, mob }, game) => {
  game.spawns(biome).put(mob);
  return ok(`${mob.id} now spawns in ${biome}.`);
};
