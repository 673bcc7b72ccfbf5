import { freeze } from 'immer';
import { ANY_DAMAGE, type ItemStack } from '../items/data-types.js';
import { fullId, HEE } from '../items/ids.js';
import { energyOf, type ImcTables } from './tables.js';

const MOB_UNITS = {
  Enderman: 0.85,
  AngryEnderman: 0.85,
  HomelandEnderman: 0.85,
  BabyEnderman: 0.4,
  Endermage: 1.25,
  EnderEye: 6.5,
  Dragon: 24,
};

const ITEM_UNITS = { end_stone: 0.4, ender_pearl: 1.5, ender_eye: 1.95, ender_chest: 3.75 };

const BOTTLES = {
  '~hee:end_powder': 1,
  redstone: 1,
  iron_ingot: 1,
  '~hee:igneous_rock': 2,
  gold_ingot: 2,
  quartz: 2,
  emerald: 3,
  diamond: 3,
  '~hee:endium_ingot': 4,
  quartz_block: 8,
  iron_block: 9,
  redstone_block: 9,
  lapis_block: 9,
  gold_block: 18,
  emerald_block: 27,
  diamond_block: 27,
  '~hee:endium_block': 36,
};

const LAPIS_LAZULI = { id: 'minecraft:dye', damage: 4, bottles: 1 };

const one = (id: string, damage = 0): ItemStack => ({ id: fullId(id), damage, count: 1 });

/**
 * What the mod starts with, as far as it is known. The orb tables depend on the pack; the loot
 * lists, the spawn lists and the energy of the mod's own items are not included.
 */
export const DEFAULT_TABLES: ImcTables = freeze(
  {
    altar: [
      { input: one('brewing_stand'), output: one('~hee:enhanced_brewing_stand'), cost: 20 },
      { input: one('ender_eye'), output: one('~hee:temple_caller'), cost: 50 },
      { input: one('~hee:ghost_amulet'), output: one('~hee:ghost_amulet', 1), cost: 8 },
    ],
    disabledIntegrations: [],
    gooImmune: ['Silverfish'],
    mobEnergy: Object.entries(MOB_UNITS).map(([name, units]) => ({
      id: `${HEE}.${name}`,
      energy: energyOf(units),
    })),
    itemEnergy: Object.entries(ITEM_UNITS).map(([id, units]) => ({
      id: fullId(id),
      damage: ANY_DAMAGE,
      energy: energyOf(units),
    })),
    experience: [
      ...Object.entries(BOTTLES).map(([id, bottles]) => ({
        id: fullId(id),
        damage: ANY_DAMAGE,
        bottles,
      })),
      LAPIS_LAZULI,
    ],
    orbItems: [],
    orbMobs: [],
    orbBlacklist: [],
    decompositionBlacklist: [],
    loot: {},
    spawns: {},
  },
  true,
);
