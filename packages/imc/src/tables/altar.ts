import type { ItemStack } from '../items/data-types.js';
import { stackMatcher } from '../items/pattern.js';
import { isSameTag } from '../nbt/same-tag.js';
import { duplicate, ok, removeMatches, type Effect } from './effect.js';
import { toShort } from './tables.js';

export const addRecipe: Effect<'HEE:DragonEssence:AddRecipe'> = (message, game) => {
  const { input, output } = message;
  const altar = game.table('altar');
  // The mod's comparison is never true for two untagged stacks.
  if (input.tag && altar.find(input.id, (recipe) => isSameApartFromId(recipe.input, input))) {
    return duplicate(`The altar already has a recipe for this ${input.id}.`);
  }
  const cost = toShort(message.cost);
  altar.put({ input, output, cost });
  return ok(`The altar turns ${input.id} into ${output.id} for ${cost} essence.`);
};

export const removeRecipe: Effect<'HEE:DragonEssence:RemoveRecipe'> = (
  { type, search, limit },
  game,
) => {
  const matches = stackMatcher(search);
  return removeMatches(game.table('altar'), (recipe) => matches(recipe[type]), {
    limit,
    noun: 'altar recipe',
  });
};

function isSameApartFromId(left: ItemStack, right: ItemStack): boolean {
  return (
    left.damage === right.damage && left.count === right.count && isSameTag(left.tag, right.tag)
  );
}
