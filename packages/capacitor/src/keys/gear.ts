import { byLevel, keyTable } from './key-table.js';

const EMPOWERED = byLevel(0, 1, 1.5, 2.5, 10, 25);
const ABSORPTION = byLevel(0, 0.5, 0.6, 0.7, 0.85, 0.95);
const CHARGER = byLevel(0, 1, 1.5, 2.5, 5);
const HEAD_CHANCE = byLevel(1, 2, 3, 4, 5, 6);
const FAKE_PLAYER = byLevel(1, 0.5);

/** Dark steel gear and chargers, whose level comes from upgrades, not from a capacitor. */
// prettier-ignore
export const GEAR_KEYS = keyTable({
  'item_dark_steel_sword/energy_buffer': ['energy_buffer', 100000, EMPOWERED, 'dark_steel_sword_energy_buffer'],
  'item_dark_steel_sword/energy_intake': ['energy_intake', 1000, EMPOWERED, 'dark_steel_sword_energy_input'],
  'item_dark_steel_sword/energy_use': ['energy_use', 1000, EMPOWERED, 'dark_steel_sword_energy_use'],
  'item_dark_steel_sword/absorption': ['absorption', 1, ABSORPTION, 'dark_steel_sword_absorption_ratio'],

  'item_dark_steel_chestplate/energy_buffer': ['energy_buffer', 100000, EMPOWERED, 'dark_steel_armor_energy_buffer'],
  'item_dark_steel_chestplate/energy_intake': ['energy_intake', 1000, EMPOWERED, 'dark_steel_armor_energy_input'],
  'item_dark_steel_chestplate/energy_use': ['energy_use', 1000, EMPOWERED, 'dark_steel_armor_energy_use'],
  'item_dark_steel_chestplate/absorption': ['absorption', 1, ABSORPTION, 'dark_steel_armor_absorption_ratio'],

  'item_dark_steel_shield/energy_buffer': ['energy_buffer', 100000, EMPOWERED, 'dark_steel_shield_energy_buffer'],
  'item_dark_steel_shield/energy_intake': ['energy_intake', 1000, EMPOWERED, 'dark_steel_shield_energy_input'],
  'item_dark_steel_shield/energy_use': ['energy_use', 1000, EMPOWERED, 'dark_steel_shield_energy_use'],
  'item_dark_steel_shield/absorption': ['absorption', 1, ABSORPTION, 'dark_steel_shield_absorption_ratio'],

  'item_dark_steel_axe/energy_buffer': ['energy_buffer', 100000, EMPOWERED, 'dark_steel_axe_energy_buffer'],
  'item_dark_steel_axe/energy_intake': ['energy_intake', 1000, EMPOWERED, 'dark_steel_axe_energy_input'],
  'item_dark_steel_axe/energy_use': ['energy_use', 1000, EMPOWERED, 'dark_steel_axe_energy_use'],
  'item_dark_steel_axe/absorption': ['absorption', 1, ABSORPTION, 'dark_steel_axe_absorption_ratio'],

  'item_dark_steel_crook/energy_buffer': ['energy_buffer', 100000, EMPOWERED, 'dark_steel_crook_energy_buffer'],
  'item_dark_steel_crook/energy_intake': ['energy_intake', 1000, EMPOWERED, 'dark_steel_crook_energy_input'],
  'item_dark_steel_crook/energy_use': ['energy_use', 1000, EMPOWERED, 'dark_steel_crook_energy_use'],
  'item_dark_steel_crook/absorption': ['absorption', 1, ABSORPTION, 'dark_steel_crook_absorption_ratio'],

  'item_dark_steel_bow/energy_buffer': ['energy_buffer', 100000, EMPOWERED, 'dark_steel_bow_energy_buffer'],
  'item_dark_steel_bow/energy_intake': ['energy_intake', 1000, EMPOWERED, 'dark_steel_bow_energy_input'],
  'item_dark_steel_bow/energy_use': ['energy_use', 1000, EMPOWERED, 'dark_steel_bow_energy_use'],
  'item_dark_steel_bow/absorption': ['absorption', 1, ABSORPTION, 'dark_steel_bow_absorption_ratio'],

  'item_dark_steel_pickaxe/energy_buffer': ['energy_buffer', 100000, EMPOWERED, 'dark_steel_pickaxe_energy_buffer'],
  'item_dark_steel_pickaxe/energy_intake': ['energy_intake', 1000, EMPOWERED, 'dark_steel_pickaxe_energy_input'],
  'item_dark_steel_pickaxe/energy_use': ['energy_use', 1000, EMPOWERED, 'dark_steel_pickaxe_energy_use'],
  'item_dark_steel_pickaxe/absorption': ['absorption', 1, ABSORPTION, 'dark_steel_pickaxe_absorption_ratio'],

  'item_dark_steel_shears/energy_buffer': ['energy_buffer', 100000, EMPOWERED, 'dark_steel_shears_energy_buffer'],
  'item_dark_steel_shears/energy_intake': ['energy_intake', 1000, EMPOWERED, 'dark_steel_shears_energy_input'],
  'item_dark_steel_shears/energy_use': ['energy_use', 1000, EMPOWERED, 'dark_steel_shears_energy_use'],
  'item_dark_steel_shears/absorption': ['absorption', 1, ABSORPTION, 'dark_steel_shears_absorption_ratio'],

  'item_dark_steel_treetap/energy_buffer': ['energy_buffer', 100000, EMPOWERED, 'dark_steel_treetap_energy_buffer'],
  'item_dark_steel_treetap/energy_intake': ['energy_intake', 1000, EMPOWERED, 'dark_steel_treetap_energy_input'],
  'item_dark_steel_treetap/energy_use': ['energy_use', 1000, EMPOWERED, 'dark_steel_treetap_energy_use'],
  'item_dark_steel_treetap/absorption': ['absorption', 1, ABSORPTION, 'dark_steel_treetap_absorption_ratio'],

  'item_dark_steel_hand/energy_buffer': ['energy_buffer', 100000, EMPOWERED, 'dark_steel_hand_energy_buffer'],
  'item_dark_steel_hand/energy_intake': ['energy_intake', 1000, EMPOWERED, 'dark_steel_hand_energy_input'],
  'item_dark_steel_hand/energy_use': ['energy_use', 1000, EMPOWERED, 'dark_steel_hand_energy_use'],
  'item_dark_steel_hand/absorption': ['absorption', 1, ABSORPTION, 'dark_steel_hand_absorption_ratio'],

  'item_staff_of_levity/energy_buffer': ['energy_buffer', 100000, EMPOWERED, 'dark_steel_levity_energy_buffer'],
  'item_staff_of_levity/energy_intake': ['energy_intake', 1000, EMPOWERED, 'dark_steel_levity_energy_input'],
  'item_staff_of_levity/energy_use': ['energy_use', 1000, EMPOWERED, 'dark_steel_levity_energy_use'],

  'item_travel_staff/energy_buffer': ['energy_buffer', 100000, EMPOWERED, 'dark_steel_travel_energy_buffer'],
  'item_travel_staff/energy_intake': ['energy_intake', 1000, EMPOWERED, 'dark_steel_travel_energy_input'],
  'item_travel_staff/energy_use': ['energy_use', 1000, EMPOWERED, 'dark_steel_travel_energy_use'],

  'item_inventory_charger_simple/energy_buffer': ['energy_buffer', 100000, CHARGER, 'dark_steel_charger_simple_energy_buffer'],
  'item_inventory_charger_simple/energy_intake': ['energy_intake', 200, CHARGER, 'dark_steel_charger_simple_energy_input'],
  'item_inventory_charger_simple/energy_use': ['energy_use', 50, CHARGER, 'dark_steel_charger_simple_energy_use'],

  'item_inventory_charger_basic/energy_buffer': ['energy_buffer', 1000000, CHARGER, 'dark_steel_charger_basic_energy_buffer'],
  'item_inventory_charger_basic/energy_intake': ['energy_intake', 1000, CHARGER, 'dark_steel_charger_basic_energy_input'],
  'item_inventory_charger_basic/energy_use': ['energy_use', 200, CHARGER, 'dark_steel_charger_basic_energy_use'],

  'item_inventory_charger/energy_buffer': ['energy_buffer', 5000000, CHARGER, 'dark_steel_charger_energy_buffer'],
  'item_inventory_charger/energy_intake': ['energy_intake', 5000, CHARGER, 'dark_steel_charger_energy_input'],
  'item_inventory_charger/energy_use': ['energy_use', 1000, CHARGER, 'dark_steel_charger_energy_use'],

  'item_inventory_charger_vibrant/energy_buffer': ['energy_buffer', 25000000, CHARGER, 'dark_steel_charger_vibrant_energy_buffer'],
  'item_inventory_charger_vibrant/energy_intake': ['energy_intake', 25000, CHARGER, 'dark_steel_charger_vibrant_energy_input'],
  'item_inventory_charger_vibrant/energy_use': ['energy_use', 5000, CHARGER, 'dark_steel_charger_vibrant_energy_use'],

  'item_dark_steel_sword/head_vanilla_chance': ['amount', 50, HEAD_CHANCE, 'head_vanilla_chance'],
  'item_dark_steel_sword/head_vanilla_chance_wither': ['amount', 0, HEAD_CHANCE, 'head_vanilla_chance_wither'],
  'item_dark_steel_sword/head_vanilla_chance_enderman': ['amount', 50, HEAD_CHANCE, 'head_vanilla_chance_enderman'],
  'item_dark_steel_sword/head_chance': ['amount', 50, HEAD_CHANCE, 'head_chance'],
  'item_dark_steel_sword/head_chance_wither': ['amount', 10, HEAD_CHANCE, 'head_chance_wither'],
  'item_dark_steel_sword/head_chance_enderman': ['amount', 50, HEAD_CHANCE, 'head_chance_enderman'],
  'item_dark_steel_sword/head_empowered_chance': ['amount', 20, HEAD_CHANCE, 'head_empowered_chance'],
  'item_dark_steel_sword/head_empowered_chance_wither': ['amount', 5, HEAD_CHANCE, 'head_empowered_chance_wither'],
  'item_dark_steel_sword/head_empowered_chance_enderman': ['amount', 30, HEAD_CHANCE, 'head_empowered_chance_enderman'],
  'item_dark_steel_sword/head_tier_chance': ['amount', 1, byLevel(0, 1, 1.1, 1.2, 1.3, 1.4), 'head_tier_chance'],
  'item_dark_steel_sword/head_beheading_chance_enderman': ['amount', 750, byLevel(0, 1, 2, 3, 4, 5), 'head_beheading_chance_enderman'],
  'item_dark_steel_sword/head_fakeplayer_chance': ['amount', 1, FAKE_PLAYER, 'head_fakeplayer_chance'],
  'item_dark_steel_sword/head_fakeplayer_chance_wither': ['amount', 1, FAKE_PLAYER, 'head_fakeplayer_chance_wither'],
  'item_dark_steel_sword/head_fakeplayer_chance_enderman': ['amount', 1, FAKE_PLAYER, 'head_fakeplayer_chance_enderman'],
});
