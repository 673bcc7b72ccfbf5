import { isSameTag } from '../nbt/same-tag.js';
import type { ItemPattern, ItemStack, Written } from './data-types.js';
import { fullId, splitId } from './ids.js';

export function matchesPattern(pattern: Written<ItemPattern>, stack: Written<ItemStack>): boolean {
  return stackMatcher(pattern)({ ...stack, id: fullId(stack.id) });
}

/** A test for many stacks, whose ids must be full. */
export function stackMatcher({
  id,
  damage = [],
  tag,
}: Written<ItemPattern>): (stack: Written<ItemStack>) => boolean {
  const matchesId = idMatcher(id);
  const damages = new Set(damage);
  return (stack) =>
    matchesId(stack.id) &&
    (damages.size === 0 || damages.has(stack.damage ?? 0)) &&
    (!tag?.value.size || isSameTag(tag, stack.tag));
}

/** A test of full ids against a pattern's id. */
export function idMatcher(patternId: string): (id: string) => boolean {
  const { mod, name } = splitId(patternId);
  const prefix = name === '*' ? `${mod}:` : `${mod}:${name}`;
  if (name === '*') return (id) => mod === '' || id.startsWith(prefix);
  // An item's name ends at its second colon, but a pattern's does not, so the two never agree.
  if (name.includes(':')) return () => false;
  return (id) => id === prefix || (id[prefix.length] === ':' && id.startsWith(prefix));
}
