import { countOf } from '@modspec/core';
import { castDraft } from 'immer';
import { stackMatcher } from '../items/pattern.js';
import { kindOfMob } from '../items/registry.js';
import { addName, ok, type Effect } from './effect.js';

export const blacklistOrbItem: Effect<'HEE:Orb:ItemBlacklist'> = (
  { pattern },
  { tables, draft },
) => {
  draft.orbBlacklist.push(castDraft(pattern));

  const matches = stackMatcher(pattern);
  let damagesRemoved = 0;
  const kept = tables.orbItems
    .map((entry) => {
      const damage = entry.damage.filter((each) => !matches({ id: entry.id, damage: each }));
      damagesRemoved += entry.damage.length - damage.length;
      return damage.length === entry.damage.length ? entry : { id: entry.id, damage };
    })
    .filter(({ damage }) => damage.length > 0);
  const removed = tables.orbItems.length - kept.length;

  const emptied = kept.length === 0 && ({ emptied: true } as const);
  if (removed + damagesRemoved === 0) {
    return { status: 'WARN', ...emptied, reason: 'No orb item matches the pattern.' };
  }
  draft.orbItems = castDraft(kept);
  const reason = `Removed ${countOf(removed, 'orb item')}, and ${countOf(damagesRemoved, 'damage value')} in all.`;
  return { status: 'OK', removed, damagesRemoved, ...emptied, reason };
};

export const addOrbMob: Effect<'HEE:Orb:MobAdd'> = ({ id }, game) =>
  kindOfMob(game.registry, id) === 'boss'
    ? { status: 'FAIL', code: 'boss', reason: `${id} is a boss, which the orb cannot spawn.` }
    : addName(game, 'orbMobs', id, 'an orb mob');

export const removeOrbMob: Effect<'HEE:Orb:MobRemove'> = ({ id }, { tables, draft }) => {
  if (!tables.orbMobs.includes(id)) {
    return { status: 'FAIL', code: 'absent', reason: `${id} is not an orb mob.` };
  }
  draft.orbMobs = tables.orbMobs.filter((each) => each !== id);
  return ok(`${id} is no longer an orb mob.`);
};
