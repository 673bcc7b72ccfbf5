import { byLevel, keyTable } from './key-table.js';

/** The machines of the base, machines and powertools modules. */
// prettier-ignore
export const MACHINE_KEYS = keyTable({
  'block_machine_base/no_power': ['energy_intake', 0, 'FIXED', 'no_power'],
  'block_machine_base/legacy_intake': ['energy_intake', 80, 'POWER', 'legacy_energy_intake'],
  'block_machine_base/legacy_buffer': ['energy_buffer', 100000, 'POWER', 'legacy_energy_buffer'],
  'block_machine_base/legacy_use': ['energy_use', 20, 'POWER', 'legacy_energy_use'],
  'block_machine_base/legacy_efficiency': ['energy_efficiency', 1, 'FIXED', 'legacy_energy_efficiency'],

  'block_simple_alloy_smelter/intake': ['energy_intake', 30, 'FIXED', 'simple_alloy_smelter_power_intake'],
  'block_simple_alloy_smelter/buffer': ['energy_buffer', 2000, 'FIXED', 'simple_alloy_smelter_power_buffer'],
  'block_simple_alloy_smelter/use': ['energy_use', 15, 'FIXED', 'simple_alloy_smelter_power_use'],
  'block_simple_alloy_smelter/loss': ['energy_loss', 5, 'CENT', 'simple_alloy_smelter_power_loss'],

  'block_alloy_smelter/intake': ['energy_intake', 120, 'POWER', 'alloy_smelter_power_intake'],
  'block_alloy_smelter/buffer': ['energy_buffer', 100000, 'POWER', 'alloy_smelter_power_buffer'],
  'block_alloy_smelter/use': ['energy_use', 30, 'POWER', 'alloy_smelter_power_use'],

  'block_enhanced_alloy_smelter/intake': ['energy_intake', 180, 'POWER', 'enhanced_alloy_smelter_power_intake'],
  'block_enhanced_alloy_smelter/buffer': ['energy_buffer', 500000, 'POWER', 'enhanced_alloy_smelter_power_buffer'],
  'block_enhanced_alloy_smelter/use': ['energy_use', 45, 'POWER', 'enhanced_alloy_smelter_power_use'],
  'block_enhanced_alloy_smelter/efficiency': ['energy_buffer', 150, 'CENT', 'enhanced_alloy_smelter_power_efficiency'],
  'block_enhanced_alloy_smelter/double_op_chance': ['amount', 1, 'QUADRATIC', 'enhanced_alloy_smelter_double_op_chance'],

  'block_buffer/intake_creative': ['energy_intake', 100000, 'FIXED', 'creative_buffer_power_intake'],
  'block_buffer/buffer_creative': ['energy_buffer', 500000, 'FIXED', 'creative_buffer_power_buffer'],
  'block_buffer/use_creative': ['energy_use', 0, 'FIXED', 'creative_buffer_power_use'],
  'block_buffer/intake': ['energy_intake', 2500, 'CUBIC', 'buffer_power_intake'],
  'block_buffer/buffer': ['energy_buffer', 100000, 'POWER', 'buffer_power_buffer'],
  'block_buffer/use': ['energy_use', 0, 'FIXED', 'buffer_power_use'],

  'block_farm_station/intake': ['energy_intake', 400, 'RANGE', 'farm_power_intake'],
  'block_farm_station/buffer': ['energy_buffer', 250000, 'RANGE', 'farm_power_buffer'],
  'block_farm_station/use': ['energy_use', 10, 'RANGE', 'farm_power_use'],
  'block_farm_station/base_size': ['area', 1, 'FIXED', 'farm_base_size'],
  'block_farm_station/bonus_size': ['area', 2, 'IDENTITY', 'farm_bonus_size'],
  'block_farm_station/stacksize_limit': ['amount', 16, 'QUADRATIC', 'farm_stack_limit'],
  'block_farm_station/boost': ['amount', 100, 'IDENTITY', 'farm_boost'],

  'block_combustion_generator/loss': ['energy_loss', 0, 'CENT', 'combustion_power_loss'],
  'block_combustion_generator/buffer': ['energy_buffer', 100000, 'POWER', 'combustion_power_buffer'],
  'block_combustion_generator/gen': ['energy_gen', 1, 'CHEMICAL', 'combustion_power_gen'],
  'block_combustion_generator/send': ['energy_intake', 1280, 'POWER', 'combustion_power_send'],
  'block_combustion_generator/efficiency': ['amount', 1, 'FIXED', 'combustion_power_efficiency'],

  'block_enhanced_combustion_generator/loss': ['energy_loss', 0, 'CENT', 'enhanced_combustion_power_loss'],
  'block_enhanced_combustion_generator/buffer': ['energy_buffer', 500000, 'POWER', 'enhanced_combustion_power_buffer'],
  'block_enhanced_combustion_generator/gen': ['energy_gen', 1, 'CHEMICAL', 'enhanced_combustion_power_gen'],
  'block_enhanced_combustion_generator/send': ['energy_intake', 1280, 'POWER', 'enhanced_combustion_power_send'],
  'block_enhanced_combustion_generator/efficiency': ['energy_efficiency', 200, 'CENT', 'enhanced_combustion_power_efficiency'],

  'block_stirling_generator/loss': ['energy_loss', 0, 'CENT', 'stirling_power_loss'],
  'block_stirling_generator/buffer': ['energy_buffer', 100000, 'POWER', 'stirling_power_buffer'],
  'block_stirling_generator/gen': ['energy_gen', 60, 'DROPOFF', 'stirling_power_gen'],
  'block_stirling_generator/efficiency': ['speed', 80, 'BURNTIME', 'stirling_power_efficiency'],

  'block_lava_generator/buffer': ['energy_buffer', 100000, 'POWER', 'lavagen_power_buffer'],
  'block_lava_generator/gen': ['energy_gen', 20, byLevel(0, 1, 1.1, 1.3, 1.6, 2, 2.5, 3.1, 3.8, 4.6, 5.5), 'lavagen_power_gen'],
  'block_lava_generator/loss': ['energy_loss', 0, 'CENT', 'lavagen_power_loss'],
  'block_lava_generator/use': ['amount', 2, 'FIXED', 'lavagen_power_fluid_use'],

  'block_simple_stirling_generator/loss': ['energy_loss', 10, 'CENT', 'simple_stirling_power_loss'],
  'block_simple_stirling_generator/buffer': ['energy_buffer', 2000, 'FIXED', 'simple_stirling_power_buffer'],
  'block_simple_stirling_generator/gen': ['energy_gen', 30, 'FIXED', 'simple_stirling_power_gen'],

  'block_zombie_generator/loss': ['energy_loss', 0, 'CENT', 'zombie_power_loss'],
  'block_zombie_generator/buffer': ['energy_buffer', 100000, 'POWER', 'zombie_power_buffer'],
  'block_zombie_generator/gen': ['energy_gen', 80, 'CHEMICAL', 'zombie_power_gen'],

  'block_franken_zombie_generator/loss': ['energy_loss', 0, 'CENT', 'frank_n_zombie_power_loss'],
  'block_franken_zombie_generator/buffer': ['energy_buffer', 200000, 'POWER', 'frank_n_zombie_power_buffer'],
  'block_franken_zombie_generator/gen': ['energy_gen', 120, 'CHEMICAL', 'frank_n_zombie_power_gen'],

  'block_ender_generator/loss': ['energy_loss', 0, 'CENT', 'ender_power_loss'],
  'block_ender_generator/buffer': ['energy_buffer', 500000, 'POWER', 'ender_power_buffer'],
  'block_ender_generator/gen': ['energy_gen', 360, 'CHEMICAL', 'ender_power_gen'],

  'block_attractor_obelisk/intake': ['energy_intake', 80, 'QUADRATIC', 'attractor_power_intake'],
  'block_attractor_obelisk/buffer': ['energy_buffer', 100000, 'POWER', 'attractor_power_buffer'],
  'block_attractor_obelisk/use': ['energy_use', 20, 'QUADRATIC', 'attractor_power_use'],
  'block_attractor_obelisk/range': ['area', 16, 'QUADRATIC', 'attractor_range'],

  'block_aversion_obelisk/intake': ['energy_intake', 640, 'CUBIC', 'aversion_power_intake'],
  'block_aversion_obelisk/buffer': ['energy_buffer', 100000, 'POWER', 'aversion_power_buffer'],
  'block_aversion_obelisk/use': ['energy_use', 80, 'CUBIC', 'aversion_power_use'],
  'block_aversion_obelisk/range': ['area', 16, 'RANGE', 'aversion_range'],

  'block_inhibitor_obelisk/intake': ['energy_intake', 80, 'CUBIC', 'inhibitor_power_intake'],
  'block_inhibitor_obelisk/buffer': ['energy_buffer', 100000, 'POWER', 'inhibitor_power_buffer'],
  'block_inhibitor_obelisk/use': ['energy_use', 20, 'CUBIC', 'inhibitor_power_use'],
  'block_inhibitor_obelisk/range': ['area', 8, 'RANGE', 'inhibitor_range'],

  'block_relocator_obelisk/intake': ['energy_intake', 640, 'CUBIC', 'relocator_power_intake'],
  'block_relocator_obelisk/buffer': ['energy_buffer', 100000, 'POWER', 'relocator_power_buffer'],
  'block_relocator_obelisk/use': ['energy_use', 80, 'CUBIC', 'relocator_power_use'],
  'block_relocator_obelisk/range': ['area', 12, 'RANGE', 'relocator_range'],

  'block_weather_obelisk/intake': ['energy_intake', 80, 'POWER', 'weather_power_intake'],
  'block_weather_obelisk/buffer': ['energy_buffer', 100000, 'POWER', 'weather_power_buffer'],
  'block_weather_obelisk/use': ['energy_use', 20, 'POWER', 'weather_power_use'],
  'block_weather_obelisk/fluid_use': ['energy_use', 4, 'POWER', 'weather_power_fluid_use'],

  'block_painter/intake': ['energy_intake', 120, 'POWER', 'painter_power_intake'],
  'block_painter/buffer': ['energy_buffer', 100000, 'POWER', 'painter_power_buffer'],
  'block_painter/use': ['energy_use', 30, 'POWER', 'painter_power_use'],

  'block_sag_mill/intake': ['energy_intake', 120, 'POWER', 'sag_mill_power_intake'],
  'block_sag_mill/buffer': ['energy_buffer', 100000, 'POWER', 'sag_mill_power_buffer'],
  'block_sag_mill/use': ['energy_use', 30, 'POWER', 'sag_mill_power_use'],

  'block_simple_sag_mill/intake': ['energy_intake', 30, 'FIXED', 'simple_sag_mill_power_intake'],
  'block_simple_sag_mill/buffer': ['energy_buffer', 2000, 'FIXED', 'simple_sag_mill_power_buffer'],
  'block_simple_sag_mill/use': ['energy_use', 15, 'FIXED', 'simple_sag_mill_power_use'],
  'block_simple_sag_mill/loss': ['energy_loss', 5, 'CENT', 'simple_sag_mill_power_loss'],

  'block_enhanced_sag_mill/intake': ['energy_intake', 180, 'POWER', 'enhanced_sag_mill_power_intake'],
  'block_enhanced_sag_mill/buffer': ['energy_buffer', 500000, 'POWER', 'enhanced_sag_mill_power_buffer'],
  'block_enhanced_sag_mill/use': ['energy_use', 45, 'POWER', 'enhanced_sag_mill_power_use'],
  'block_enhanced_sag_mill/efficiency': ['energy_efficiency', 150, 'CENT', 'enhanced_sag_mill_power_efficiency'],
  'block_enhanced_sag_mill/double_op_chance': ['amount', 1, 'QUADRATIC', 'enhanced_sag_mill_double_op_chance'],

  'block_slice_and_splice/intake': ['energy_intake', 160, 'QUADRATIC', 'slice_power_intake'],
  'block_slice_and_splice/buffer': ['energy_buffer', 100000, 'POWER', 'slice_power_buffer'],
  'block_slice_and_splice/use': ['energy_use', 80, 'QUADRATIC', 'slice_power_use'],

  'block_soul_binder/intake': ['energy_intake', 1000, 'QUADRATIC', 'soul_binder_power_intake'],
  'block_soul_binder/buffer': ['energy_buffer', 100000, 'POWER', 'soul_binder_power_buffer'],
  'block_soul_binder/use': ['energy_use', 500, 'QUADRATIC', 'soul_binder_power_use'],
  'block_soul_binder/pitch': ['amount', 1, 'IDENTITY', 'soul_binder_sound_pitch'],

  'block_powered_spawner/intake': ['energy_intake', 200, 'SPAWNER', 'spawner_power_intake'],
  'block_powered_spawner/buffer': ['energy_buffer', 100000, 'POWER', 'spawner_power_buffer'],
  'block_powered_spawner/use': ['energy_use', 160, 'SPAWNER', 'spawner_power_use'],
  'block_powered_spawner/speed': ['speed', 1, 'QUADRATIC', 'spawner_speedup'],

  'block_transceiver/intake': ['energy_intake', 40960, 'POWER', 'transceiver_power_intake'],
  'block_transceiver/buffer': ['energy_buffer', 500000, 'CUBIC', 'transceiver_power_buffer'],
  'block_transceiver/use': ['energy_use', 10, 'QUADRATIC', 'transceiver_power_use'],
  'block_transceiver/ratio': ['energy_efficiency', 1, byLevel(0.75, 0.5, 0.15, 0.025), 'transceiver_power_buffer_ratio'],

  'block_vat/intake': ['energy_intake', 120, 'POWER', 'vat_power_intake'],
  'block_vat/buffer': ['energy_buffer', 100000, 'POWER', 'vat_power_buffer'],
  'block_vat/use': ['energy_use', 30, 'CHEMICAL', 'vat_power_use'],

  'block_enhanced_vat/intake': ['energy_intake', 180, 'POWER', 'enhanced_vat_power_intake'],
  'block_enhanced_vat/buffer': ['energy_buffer', 500000, 'POWER', 'enhanced_vat_power_buffer'],
  'block_enhanced_vat/use': ['energy_use', 45, 'CHEMICAL', 'enhanced_vat_power_use'],
  'block_enhanced_vat/efficiency': ['energy_efficiency', 150, 'CENT', 'enhanced_vat_power_efficiency'],
  'block_enhanced_vat/double_op_chance': ['amount', 1, 'QUADRATIC', 'enhanced_vat_double_op_chance'],

  'block_wired_charger/intake': ['energy_intake', 10000, 'POWER', 'wired_power_intake'],
  'block_wired_charger/buffer': ['energy_buffer', 100000, 'POWER', 'wired_power_buffer'],
  'block_wired_charger/charge': ['energy_use', 1, 'CHARGE', 'wired_power_charge'],

  'block_enhanced_wired_charger/intake': ['energy_intake', 20000, 'POWER', 'enhanced_wired_power_intake'],
  'block_enhanced_wired_charger/buffer': ['energy_buffer', 10000000, 'POWER', 'enhanced_wired_power_buffer'],
  'block_enhanced_wired_charger/charge': ['energy_use', 1, 'CHARGE', 'enhanced_wired_power_charge'],

  'block_simple_wired_charger/intake': ['energy_intake', 120, 'FIXED', 'simple_wired_power_intake'],
  'block_simple_wired_charger/buffer': ['energy_buffer', 2000, 'FIXED', 'simple_wired_power_buffer'],
  'block_simple_wired_charger/use': ['energy_use', 30, 'FIXED', 'simple_wired_power_use'],
  'block_simple_wired_charger/loss': ['energy_loss', 5, 'CENT', 'simple_wired_power_loss'],

  'block_wireless_charger/intake': ['energy_intake', 10000, 'FIXED', 'wireless_power_intake'],
  'block_wireless_charger/buffer': ['energy_buffer', 200000, 'FIXED', 'wireless_power_buffer'],
  'block_wireless_charger/charge': ['energy_use', 10000, 'FIXED', 'wireless_power_output'],

  'block_dialing_device/intake': ['energy_intake', 80, 'FIXED', 'dialing_device_power_intake'],
  'block_dialing_device/buffer': ['energy_buffer', 100000, 'FIXED', 'dialing_device_power_buffer'],
  'block_dialing_device/use': ['energy_use', 5, 'FIXED', 'dialing_device_power_use'],
  'block_dialing_device/use_teleport': ['energy_use', 1000, 'FIXED', 'dialing_device_power_use_teleport'],
  'block_dialing_device/use_paper': ['energy_use', 1000, 'FIXED', 'dialing_device_power_use_paper'],

  'block_impulse_hopper/intake': ['energy_intake', 120, 'POWER', 'impulse_hopper_power_intake'],
  'block_impulse_hopper/buffer': ['energy_buffer', 100000, 'POWER', 'impulse_hopper_power_buffer'],
  'block_impulse_hopper/use': ['energy_use', 16, 'POWER', 'impulse_hopper_power_use'],
  'block_impulse_hopper/use_item': ['energy_use', 10, 'FIXED', 'impulse_hopper_power_use_per_item'],
  'block_impulse_hopper/speed': ['speed', 1, 'QUADRATIC', 'impulse_hopper_speed'],

  'block_crafter/intake': ['energy_intake', 120, 'POWER', 'crafter_power_intake'],
  'block_crafter/buffer': ['energy_buffer', 100000, 'POWER', 'crafter_power_buffer'],
  'block_crafter/use': ['energy_use', 1, 'POWER', 'crafter_power_use'],
  'block_crafter/use_craft': ['energy_use', 10, 'FIXED', 'crafter_power_craft'],
  'block_crafter/speed': ['speed', 2, 'QUADRATIC', 'crafter_speed'],

  'block_simple_crafter/intake': ['energy_intake', 30, 'FIXED', 'simple_crafter_power_intake'],
  'block_simple_crafter/buffer': ['energy_buffer', 10000, 'FIXED', 'simple_crafter_power_buffer'],
  'block_simple_crafter/use': ['energy_use', 2, 'FIXED', 'simple_crafter_power_use'],
  'block_simple_crafter/use_craft': ['energy_use', 15, 'FIXED', 'simple_crafter_power_craft'],
  'block_simple_crafter/speed': ['speed', 1, 'FIXED', 'simple_crafter_speed'],

  'block_tele_pad/intake': ['energy_intake', 4000, 'FIXED', 'telepad_power_intake'],
  'block_tele_pad/buffer': ['energy_buffer', 100000, 'FIXED', 'telepad_power_buffer'],
  'block_tele_pad/use': ['energy_use', 4000, 'FIXED', 'telepad_power_use'],

  'block_niard/intake': ['energy_intake', 400, 'POWER', 'niard_power_intake'],
  'block_niard/buffer': ['energy_buffer', 100000, 'POWER', 'niard_power_buffer'],
  'block_niard/use': ['energy_use', 5, 'POWER', 'niard_power_use'],
  'block_niard/range': ['area', 1, byLevel(0, 0, 2, 3, 5, 10, 20, 40, 80, 160, 320), 'niard_range'],
  'block_niard/delay': ['amount', 1, byLevel(40, 20, 10, 2, 1), 'niard_delay'],
  'block_niard/work': ['amount', 400, 'POWER', 'niard_power_work'],

  'block_power_monitor/intake': ['energy_intake', 10, 'FIXED', 'power_monitor_power_intake'],
  'block_power_monitor/buffer': ['energy_buffer', 1000, 'FIXED', 'power_monitor_power_buffer'],
  'block_power_monitor/use': ['energy_use', 5, 'FIXED', 'power_monitor_power_use'],
});
