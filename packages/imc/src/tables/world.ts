import { castDraft } from 'immer';
import { idMatcher } from '../items/pattern.js';
import { duplicate, ok, removeMatches, type Effect } from './effect.js';
import { toShort } from './tables.js';

export const addLoot: Effect<'HEE:World:LootAdd'> = ({ list, item }, { tables, draft }) => {
  if (tables.loot[list]?.some(({ id }) => id === item.id)) {
    return duplicate(
      `${list} already has ${item.id}, and takes an item once, whatever its damage.`,
    );
  }
  const weight = toShort(item.weight);
  (draft.loot[list] ??= []).push(castDraft({ ...item, weight }));
  return ok(`${list} now has ${item.id} with weight ${weight}.`);
};

export const removeLoot: Effect<'HEE:World:LootRemove'> = (
  { list, search, limit },
  { tables, draft },
) => {
  // The pattern's damage and tag play no part.
  const matches = idMatcher(search.id);
  return removeMatches(tables.loot[list] ?? [], ({ id }) => matches(id), {
    limit,
    noun: `${list} item`,
    store: (kept) => (draft.loot[list] = kept),
  });
};

export const addSpawn: Effect<'HEE:World:BiomeMobAdd'> = ({ biome, mob }, { draft }) => {
  (draft.spawns[biome] ??= []).push(mob);
  return ok(`${mob.id} now spawns in ${biome}.`);
};
