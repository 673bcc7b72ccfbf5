import { countOf, printJavaFloat } from '@modspec/core';
import { ANY_DAMAGE, type ItemDamagePair } from '../items/data-types.js';
import { duplicate, ok, type Effect } from './effect.js';
import { energyOf } from './tables.js';

/** An item with less counts as having no energy. */
const LEAST_ENERGY = 0.00001;

export const setMobEnergy: Effect<'HEE:Mobs:SetEnergy'> = ({ id, units }, game) => {
  const table = game.table('mobEnergy');
  if (table.find(id)) {
    return duplicate(`${id} already has an energy value.`);
  }
  const energy = energyOf(units);
  table.put({ id, energy });
  return ok(`${id} now has ${printJavaFloat(energy)} energy.`);
};

export const setItemEnergy: Effect<'HEE:ExtractionTable:SetEnergy'> = ({ item, units }, game) => {
  const damage = item.damage === ANY_DAMAGE ? 0 : item.damage;
  const table = game.table('itemEnergy');
  const rival = table.find(
    item.id,
    (entry) => covers(entry, damage) && entry.energy >= LEAST_ENERGY,
  );
  if (rival) return duplicate(`${describe(rival)} already has an energy value.`);
  const energy = energyOf(units);
  table.put({ ...item, energy }, (old) => old.damage === item.damage);
  return ok(`${describe(item)} now has ${printJavaFloat(energy)} energy.`);
};

export const addExperience: Effect<'HEE:ExperienceTable:AddItem'> = ({ item, bottles }, game) => {
  const table = game.table('experience');
  // The mod looks at damage 0, whatever damage the message gives.
  const rival = table.find(item.id, (entry) => covers(entry, 0));
  if (rival) {
    const blocks = rival.damage === 0 && item.damage !== 0 ? ', which blocks every damage' : '';
    return duplicate(`${describe(rival)} already gives experience${blocks}.`);
  }
  table.put({ ...item, bottles }, (old) => old.damage === item.damage);
  return ok(`${describe(item)} now gives ${countOf(bottles, 'bottle')}.`);
};

function covers(entry: ItemDamagePair, damage: number): boolean {
  return entry.damage === damage || entry.damage === ANY_DAMAGE;
}

function describe({ id, damage }: ItemDamagePair): string {
  return damage === ANY_DAMAGE ? id : `${id} at damage ${damage}`;
}
