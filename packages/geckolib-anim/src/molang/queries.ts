import type { GeckolibVersion } from '../version.js';

function queries(names: string): string[] {
  return names
    .trim()
    .split(/\s+/)
    .map((name) => `query.${name}`);
}

const OLDER = queries(`
  anim_time life_time controller_speed actor_count time_of_day moon_phase distance_from_camera
  is_on_ground is_in_water is_in_water_or_rain health max_health is_on_fire ground_speed yaw_speed
`);

const SINCE_4_9 = queries(`
  frame_alpha day time_stamp moon_brightness cardinal_player_facing has_cape is_first_person
  player_level

  body_x_rotation body_y_rotation cardinal_facing cardinal_facing_2d get_actor_info_id
  has_collision has_gravity has_owner has_player_rider has_rider is_alive is_angry is_breathing
  is_fire_immune is_invisible is_in_contact_with_water is_in_lava is_leashed is_moving is_riding
  is_saddled is_silent is_sneaking is_sprinting is_swimming movement_direction
  rider_body_x_rotation rider_body_y_rotation rider_head_x_rotation rider_head_y_rotation
  vertical_speed

  blocking death_ticks equipment_count has_head_gear head_x_rotation head_y_rotation hurt_time
  invulnerable_ticks is_baby is_sleeping is_using_item is_wall_climbing
  main_hand_item_max_duration main_hand_item_use_duration scale sleep_rotation

  can_climb can_fly can_swim can_walk

  is_enchanted is_stackable item_max_use_duration max_durability remaining_durability block_state
`);

/** The queries that the game sets by itself. */
export const BUILT_IN_QUERIES: Readonly<Record<GeckolibVersion, ReadonlySet<string>>> = {
  '3.1.40': new Set(OLDER),
  '4.8.4': new Set(OLDER),
  '4.9.2': new Set([...OLDER, ...SINCE_4_9, ...queries('is_powered')]),
  '5.5.3': new Set([...OLDER, ...SINCE_4_9, ...queries('limb_swing limb_swing_amount')]),
};
