import { keyTable } from './key-table.js';

/** The sensor and chests of the inventory panel module. */
// prettier-ignore
export const INVENTORY_PANEL_KEYS = keyTable({
  'block_inventory_panel_sensor/intake': ['energy_intake', 20, 'FIXED', 'inv_sensor_energy_intake'],
  'block_inventory_panel_sensor/buffer': ['energy_buffer', 10000, 'FIXED', 'inv_sensor_energy_buffer'],
  'block_inventory_panel_sensor/use': ['energy_use', 2, 'FIXED', 'inv_sensor_energy_use'],

  'block_inventory_chest_tiny/intake': ['energy_intake', 10, 'FIXED', 'tiny'],
  'block_inventory_chest_tiny/buffer': ['energy_buffer', 100000, 'FIXED', 'tiny'],
  'block_inventory_chest_tiny/use': ['energy_use', 1, 'FIXED', 'tiny'],
  'block_inventory_chest_tiny/size': ['amount', 81, 'FIXED', 'tiny'],

  'block_inventory_chest_small/intake': ['energy_intake', 10, 'FIXED', 'small'],
  'block_inventory_chest_small/buffer': ['energy_buffer', 100000, 'FIXED', 'small'],
  'block_inventory_chest_small/use': ['energy_use', 1, 'FIXED', 'small'],
  'block_inventory_chest_small/size': ['amount', 108, 'FIXED', 'small'],

  'block_inventory_chest_medium/intake': ['energy_intake', 10, 'FIXED', 'medium'],
  'block_inventory_chest_medium/buffer': ['energy_buffer', 100000, 'FIXED', 'medium'],
  'block_inventory_chest_medium/use': ['energy_use', 1, 'FIXED', 'medium'],
  'block_inventory_chest_medium/size': ['amount', 135, 'FIXED', 'medium'],

  'block_inventory_chest_big/intake': ['energy_intake', 10, 'FIXED', 'big'],
  'block_inventory_chest_big/buffer': ['energy_buffer', 100000, 'FIXED', 'big'],
  'block_inventory_chest_big/use': ['energy_use', 2, 'FIXED', 'big'],
  'block_inventory_chest_big/size': ['amount', 162, 'FIXED', 'big'],

  'block_inventory_chest_large/intake': ['energy_intake', 10, 'FIXED', 'large'],
  'block_inventory_chest_large/buffer': ['energy_buffer', 100000, 'FIXED', 'large'],
  'block_inventory_chest_large/use': ['energy_use', 2, 'FIXED', 'large'],
  'block_inventory_chest_large/size': ['amount', 216, 'FIXED', 'large'],

  'block_inventory_chest_huge/intake': ['energy_intake', 10, 'FIXED', 'huge'],
  'block_inventory_chest_huge/buffer': ['energy_buffer', 100000, 'FIXED', 'huge'],
  'block_inventory_chest_huge/use': ['energy_use', 2, 'FIXED', 'huge'],
  'block_inventory_chest_huge/size': ['amount', 270, 'FIXED', 'huge'],

  'block_inventory_chest_enormous/intake': ['energy_intake', 10, 'FIXED', 'enormous'],
  'block_inventory_chest_enormous/buffer': ['energy_buffer', 100000, 'FIXED', 'enormous'],
  'block_inventory_chest_enormous/use': ['energy_use', 3, 'FIXED', 'enormous'],
  'block_inventory_chest_enormous/size': ['amount', 351, 'FIXED', 'enormous'],

  'block_inventory_chest_warehouse/intake': ['energy_intake', 10, 'FIXED', 'warehouse'],
  'block_inventory_chest_warehouse/buffer': ['energy_buffer', 100000, 'FIXED', 'warehouse'],
  'block_inventory_chest_warehouse/use': ['energy_use', 4, 'FIXED', 'warehouse'],
  'block_inventory_chest_warehouse/size': ['amount', 432, 'FIXED', 'warehouse'],

  'block_inventory_chest_warehouse13/intake': ['energy_intake', 10, 'FIXED', 'warehouse13'],
  'block_inventory_chest_warehouse13/buffer': ['energy_buffer', 100000, 'FIXED', 'warehouse13'],
  'block_inventory_chest_warehouse13/use': ['energy_use', 5, 'FIXED', 'warehouse13'],
  'block_inventory_chest_warehouse13/size': ['amount', 540, 'FIXED', 'warehouse13'],
});
