import { countOf, printJavaFloat } from '@modspec/core';
import { ANY_DAMAGE, type ItemDamagePair } from '../items/data-types.js';
import { duplicate, ok, type Effect } from './effect.js';
import { energyOf } from './tables.js';

/** An item with less counts as having no energy. */
const LEAST_ENERGY = 0.00001;

export const setMobEnergy: Effect<'HEE:Mobs:SetEnergy'> = ({ id, units }, { tables, draft }) => {
  if (tables.mobEnergy.some((entry) => entry.id === id)) {
    return duplicate(`${id} already has an energy value.`);
  }
  const energy = energyOf(units);
  draft.mobEnergy.push({ id, energy });
  return ok(`${id} now has ${printJavaFloat(energy)} energy.`);
};

export const setItemEnergy: Effect<'HEE:ExtractionTable:SetEnergy'> = (
  { item, units },
  { tables, draft },
) => {
  const damage = item.damage === ANY_DAMAGE ? 0 : item.damage;
  const rival = tables.itemEnergy.find(
    (entry) => covers(entry, item.id, damage) && entry.energy >= LEAST_ENERGY,
  );
  if (rival) return duplicate(`${describe(rival)} already has an energy value.`);
  const energy = energyOf(units);
  draft.itemEnergy[slotFor(tables.itemEnergy, item)] = { ...item, energy };
  return ok(`${describe(item)} now has ${printJavaFloat(energy)} energy.`);
};

export const addExperience: Effect<'HEE:ExperienceTable:AddItem'> = (
  { item, bottles },
  { tables, draft },
) => {
  // The mod looks at damage 0, whatever damage the message gives.
  const rival = tables.experience.find((entry) => covers(entry, item.id, 0));
  if (rival) {
    const blocks = rival.damage === 0 && item.damage !== 0 ? ', which blocks every damage' : '';
    return duplicate(`${describe(rival)} already gives experience${blocks}.`);
  }
  draft.experience[slotFor(tables.experience, item)] = { ...item, bottles };
  return ok(`${describe(item)} now gives ${countOf(bottles, 'bottle')}.`);
};

function covers(entry: ItemDamagePair, id: string, damage: number): boolean {
  return entry.id === id && (entry.damage === damage || entry.damage === ANY_DAMAGE);
}

/** The index of the entry to overwrite, or the end of the table. */
function slotFor(table: readonly ItemDamagePair[], { id, damage }: ItemDamagePair): number {
  const index = table.findIndex((entry) => entry.id === id && entry.damage === damage);
  return index < 0 ? table.length : index;
}

function describe({ id, damage }: ItemDamagePair): string {
  return damage === ANY_DAMAGE ? id : `${id} at damage ${damage}`;
}
