import type { NbtTag } from '@modspec/core';

/** `NBTBase.equals`: the same types and values, with names in any order. */
export function isSameTag(left: NbtTag | undefined, right: NbtTag | undefined): boolean {
  if (left === undefined || right === undefined) return left === right;
  if (left.type === 'compound' && right.type === 'compound') {
    return (
      left.value.size === right.value.size &&
      [...left.value].every(([name, tag]) => isSameTag(tag, right.value.get(name)))
    );
  }
  if (left.type === 'list' && right.type === 'list') {
    return (
      left.value.length === right.value.length &&
      left.value.every((tag, index) => isSameTag(tag, right.value[index]))
    );
  }
  if (left.type !== right.type) return false;
  const [ours, theirs]: unknown[] = [left.value, right.value];
  return Array.isArray(ours) && Array.isArray(theirs)
    ? ours.join() === theirs.join()
    : ours === theirs;
}
