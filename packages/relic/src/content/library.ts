import { defineRegistryType, type ExileRegistryType } from '../registry/registry-type.js';

/** What the five relic registries have in common. */
export const LIBRARY_REGISTRY = {
  mod: 'library_of_exile',
  sync: 'ON_LOGIN',
  fallback: 'empty',
} as const;

/** The library's other registries. Only their place in the load order is modelled. */
export const OTHER_REGISTRY_TYPES: readonly ExileRegistryType<unknown>[] = (
  [
    ['map_data_block', 0, 'NEVER'],
    ['mob_list', 0, 'NEVER'],
    ['league', 0, 'NEVER'],
    ['mob_affix', 0, 'ON_LOGIN'],
    ['map_finish_rar', 0, 'ON_LOGIN'],
    ['item_modification', 48, 'ON_LOGIN'],
    ['item_requirement', 49, 'ON_LOGIN'],
    ['currency', 50, 'ON_LOGIN'],
    ['orb_edit', 51, 'ON_LOGIN'],
  ] as const
).map(([name, order, sync]) =>
  defineRegistryType({
    ...LIBRARY_REGISTRY,
    name,
    order,
    sync,
    idOf: () => null,
    weightOf: () => 0,
  }),
);
