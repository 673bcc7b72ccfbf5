/** `other` is an entity that is no mob, such as a boat. */
export type MobKind = 'living' | 'boss' | 'other';

/** What the game has registered. Without a list, every id of its kind is taken to exist. */
export interface RegistryOptions {
  /** The full ids of all items and blocks. */
  readonly items?: Iterable<string>;
  /** All entities by name. Modded names look like `ModId.Name`. */
  readonly mobs?: Readonly<Record<string, MobKind>>;
}

export interface Registry {
  readonly items: ReadonlySet<string> | undefined;
  readonly mobs: ReadonlyMap<string, MobKind> | undefined;
}

const VANILLA_BOSSES: readonly string[] = ['EnderDragon', 'WitherBoss'];

export function createRegistry({ items, mobs }: RegistryOptions): Registry {
  return { items: items && new Set(items), mobs: mobs && new Map(Object.entries(mobs)) };
}

export function kindOfMob({ mobs }: Registry, name: string): MobKind | undefined {
  if (mobs) return mobs.get(name);
  return VANILLA_BOSSES.includes(name) ? 'boss' : 'living';
}
