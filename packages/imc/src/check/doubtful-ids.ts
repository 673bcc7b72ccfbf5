import { HEE, splitId } from '../items/ids.js';

/** What is odd about an id, then the fix. */
export type Doubt = readonly [cause: string, hint: string];

/** Judges a pattern's full id by its form alone. */
export function doubtPattern(id: string): Doubt | undefined {
  const { mod, name } = splitId(id);
  if (id === ':*') return undefined;
  if (name.includes(':')) {
    const hint = `Write "${mod}:${name.slice(0, name.indexOf(':'))}", and any damage values in "damage".`;
    return ['an id in a pattern ends before its second colon', hint];
  }
  if (mod.includes('*') || (name !== '*' && name.includes('*'))) {
    return ['a * stands only for a whole name', 'Write "mod:*", or ":*" for every item.'];
  }
  return doubtSpelling(mod, name);
}

/** Judges an item's full id by its form alone. */
export function doubtItem(id: string): Doubt | undefined {
  const { mod, name } = splitId(id);
  if (id.includes('*')) return ['wildcards work only in patterns', 'Name one item.'];
  if (mod === 'minecraft' && name.includes(':')) {
    return ['a vanilla id has one colon', 'Put the damage value in "damage".'];
  }
  return doubtSpelling(mod, name);
}

export function doubtMob(name: string): Doubt | undefined {
  if (!/^(minecraft|~hee):/.test(name)) return undefined;
  const hint = `Write a name such as Zombie or ${HEE}.Endermage.`;
  return ['mobs have no such prefix in Minecraft 1.7.10', hint];
}

function doubtSpelling(mod: string, name: string): Doubt | undefined {
  if (mod === '') return ['it has no mod before its colon', `Write "${name}" or "mod:${name}".`];
  const meant = mod.startsWith('~')
    ? '~hee'
    : ['minecraft', HEE].find((known) => known.toLowerCase() === mod.toLowerCase());
  if (meant !== undefined && meant !== mod) {
    return [`its mod is not spelt ${meant}`, `Write "${meant}:${name}".`];
  }
  if (mod !== 'minecraft' || name === '*' || /^(?!\d+$)[a-z\d_]+$/.test(name)) return undefined;
  return ['vanilla ids are lower-case words', 'Write an id such as ender_pearl or mod:item.'];
}
