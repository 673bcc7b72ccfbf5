/** The settings of the mod's config that bear on a network. */
export interface StorageConfig {
  /** The energy that a controller holds when full. */
  readonly capacity: number;
  /** What a controller uses in a tick, beside its members. */
  readonly baseUsage: number;
  readonly relayUsage: number;
  readonly usesEnergy: boolean;
}

export function resolveConfig({
  capacity = 32_000,
  baseUsage = 0,
  relayUsage = 1,
  usesEnergy = true,
}: Partial<StorageConfig> = {}): StorageConfig {
  return { capacity, baseUsage, relayUsage, usesEnergy };
}
