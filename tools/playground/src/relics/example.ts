import { memoryTree, type FileTree } from '@modspec/core';

const TYPES = { compass: 300, lantern: 200 };

/** Each affix gives the stat of its own name: type, weight, lowest and highest value, text. */
const AFFIXES = {
  chest_chance: ['compass', 1000, 5, 25, 'Chance of a Hidden Chest'],
  map_size: ['compass', 700, 4, 16, 'Map Size'],
  trader_chance: ['compass', 400, 2, 10, 'Chance of a Wandering Trader'],
  shortcut_chance: ['compass', 250, 3, 12, 'Chance of a Shortcut'],
  vault_chance: ['compass', 40, 1, 5, 'Chance of a Sealed Vault'],
  ghost_count: ['lantern', 1000, 10, 40, 'Ghosts'],
  ghost_loot: ['lantern', 600, 5, 30, 'Loot from Ghosts'],
  light_radius: ['lantern', 500, 10, 50, 'Light Radius'],
  wraith_chance: ['lantern', 80, 1, 8, 'Chance of a Wraith'],
} as const;

const pathOf = (registry: string, id: string): string =>
  `data/wayfarer/library_of_exile_${registry}/${id}.json`;

export function examplePack(): FileTree {
  const files = new Map<string, object>();
  const texts: Record<string, string> = {};
  for (const [id, weight] of Object.entries(TYPES)) {
    files.set(pathOf('relic_type', id), { id, item_id: `wayfarer:${id}`, max_equipped: 2, weight });
    texts[`library_of_exile.relic_type.${id}`] = `Wayfarer's ${id}`;
  }
  for (const [id, [type, weight, min, max, text]] of Object.entries(AFFIXES)) {
    const stat = { id, serializer: 'manual_stat', base: 0, min: 0, max: 200, is_percent: true };
    files.set(pathOf('relic_stat', id), stat);
    files.set(pathOf('relic_affix', id), {
      id,
      relic_type: type,
      weight,
      implicit: false,
      mods: [{ stat: id, min, max }],
    });
    texts[`library_of_exile.relic_stat.${id}`] = `%1$s ${text}`;
  }
  files.set('assets/wayfarer/lang/en_us.json', texts);
  return memoryTree([...files].map(([path, content]) => [path, JSON.stringify(content)] as const));
}
