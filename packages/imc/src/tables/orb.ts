import { countOf } from '@modspec/core';
import { stackMatcher } from '../items/pattern.js';
import { kindOfMob } from '../items/registry.js';
import { addName, ok, type Effect } from './effect.js';

export const blacklistOrbItem: Effect<'HEE:Orb:ItemBlacklist'> = ({ pattern }, game) => {
  game.table('orbBlacklist').put(pattern);

  const items = game.table('orbItems').all();
  const matches = stackMatcher(pattern);
  let damagesRemoved = 0;
  const kept = items
    .map((entry) => {
      const damage = entry.damage.filter((each) => !matches({ id: entry.id, damage: each }));
      damagesRemoved += entry.damage.length - damage.length;
      return damage.length === entry.damage.length ? entry : { id: entry.id, damage };
    })
    .filter(({ damage }) => damage.length > 0);
  const removed = items.length - kept.length;

  const emptied = kept.length === 0 && ({ emptied: true } as const);
  if (removed + damagesRemoved === 0) {
    return { status: 'WARN', ...emptied, reason: 'No orb item matches the pattern.' };
  }
  game.table('orbItems').replaceAll(kept);
  const reason = `Removed ${countOf(removed, 'orb item')}, and ${countOf(damagesRemoved, 'damage value')} in all.`;
  return { status: 'OK', removed, damagesRemoved, ...emptied, reason };
};

export const addOrbMob: Effect<'HEE:Orb:MobAdd'> = ({ id }, game) =>
  kindOfMob(game.registry, id) === 'boss'
    ? { status: 'FAIL', code: 'boss', reason: `${id} is a boss, which the orb cannot spawn.` }
    : addName(game.table('orbMobs'), id, 'an orb mob');

export const removeOrbMob: Effect<'HEE:Orb:MobRemove'> = ({ id }, game) => {
  const mobs = game.table('orbMobs');
  if (mobs.find(id) === undefined) {
    return { status: 'FAIL', code: 'absent', reason: `${id} is not an orb mob.` };
  }
  mobs.replaceAll(mobs.all().filter((each) => each !== id));
  return ok(`${id} is no longer an orb mob.`);
};
