import { castDraft } from 'immer';
import type { ItemStack } from '../items/data-types.js';
import { stackMatcher } from '../items/pattern.js';
import { isSameTag } from '../nbt/same-tag.js';
import { duplicate, ok, removeMatches, type Effect } from './effect.js';
import { toShort } from './tables.js';

export const addRecipe: Effect<'HEE:DragonEssence:AddRecipe'> = (message, { tables, draft }) => {
  const { input, output } = message;
  // The mod's comparison is never true for two untagged stacks.
  if (input.tag && tables.altar.some((recipe) => isSameStack(recipe.input, input))) {
    return duplicate(`The altar already has a recipe for this ${input.id}.`);
  }
  const cost = toShort(message.cost);
  draft.altar.push(castDraft({ input, output, cost }));
  return ok(`The altar turns ${input.id} into ${output.id} for ${cost} essence.`);
};

export const removeRecipe: Effect<'HEE:DragonEssence:RemoveRecipe'> = (
  { type, search, limit },
  { tables, draft },
) => {
  const matches = stackMatcher(search);
  return removeMatches(tables.altar, (recipe) => matches(recipe[type]), {
    limit,
    noun: 'altar recipe',
    store: (kept) => (draft.altar = kept),
  });
};

function isSameStack(left: ItemStack, right: ItemStack): boolean {
  return (
    left.id === right.id &&
    left.damage === right.damage &&
    left.count === right.count &&
    isSameTag(left.tag, right.tag)
  );
}
