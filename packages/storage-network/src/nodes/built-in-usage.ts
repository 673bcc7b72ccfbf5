/** The energy that a block uses in a tick, and what each of the things that it holds adds. */
const USAGE = {
  cable: [0, 0],
  network_receiver: [0, 0],
  constructor: [1, 0],
  destructor: [1, 0],
  importer: [1, 0],
  exporter: [1, 0],
  storage: [1, 0],
  grid: [2, 0],
  fluid_grid: [2, 0],
  detector: [2, 0],
  crafting_monitor: [2, 0],
  reader: [2, 0],
  writer: [2, 0],
  pattern_grid: [3, 0],
  interface: [3, 0],
  fluid_interface: [3, 0],
  disk_manipulator: [3, 0],
  crafting_grid: [4, 0],
  wireless_transmitter: [8, 0],
  crafter: [2, 1],
  disk_drive: [0, 1],
  external_storage: [0, 1],
  security_manager: [4, 10],
  crafter_manager: [4, 0],
  network_transmitter: [64, 0],
} as const;

export type BuiltInBlock = keyof typeof USAGE;

/**
 * What one of the mod's own blocks uses by default, before upgrades. The crafter manager and the
 * network transmitter have their figures of 1.6.
 * @param held - Its patterns, disks, attached storages or security cards.
 */
export function getBuiltInUsage(block: BuiltInBlock, held = 0): number {
  const [base, each] = USAGE[block];
  return base + each * held;
}
