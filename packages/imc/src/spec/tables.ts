import { compareStrings, type NbtCompound } from '@modspec/core';
import { BIOMES, LOOT_LISTS, type ImcTables, type ItemPattern } from '@modspec/imc';
import { field } from '@modspec/spec';
import * as z from 'zod';
import { stack } from './fields.js';
import { compound, showCompound } from './tags.js';

const id = z.string();
const int = z.int32();
const range = z.tuple([int, int]);
const names = z.array(z.string()).default([]);

function rows<Shape extends z.ZodRawShape>(
  shape: Shape,
): z.ZodDefault<z.ZodArray<z.ZodObject<Shape, z.core.$strict>>> {
  return z.array(z.strictObject(shape)).default([]);
}

/** One table for each name, under keys such as `loot.HomelandCache`. */
function family<Key extends string, Table>(keys: readonly Key[], table: Table): Record<Key, Table> {
  return Object.fromEntries(keys.map((key) => [key, table])) as Record<Key, Table>;
}

const patterns = rows({
  mod: z.string(),
  name: z.string(),
  damage: z.array(int).default([]),
  tag: compound.optional(),
}).transform((each) => each.map(({ mod, name, ...rest }) => ({ id: `${mod}:${name}`, ...rest })));

export const tables: z.ZodType<ImcTables> = z
  .strictObject({
    altar: rows({ input: stack, output: stack, cost: int }),
    disabledIntegrations: names,
    gooImmune: names,
    mobEnergy: rows({ id, energy: field.number }),
    itemEnergy: rows({ id, damage: int, energy: field.number }),
    experience: rows({ id, damage: int, bottles: int }),
    orbItems: rows({ id, damage: z.array(int) }),
    orbMobs: names,
    orbBlacklist: patterns,
    decompositionBlacklist: patterns,
    ...family(
      LOOT_LISTS.map((list) => `loot.${list}` as const),
      rows({ id, damage: range, count: range, weight: int }),
    ),
    ...family(
      BIOMES.map((biome) => `spawns.${biome}` as const),
      rows({ id, limit: int, weight: int }),
    ),
  })
  .transform((given) => ({
    altar: given.altar,
    disabledIntegrations: given.disabledIntegrations,
    gooImmune: given.gooImmune,
    mobEnergy: given.mobEnergy,
    itemEnergy: given.itemEnergy,
    experience: given.experience,
    orbItems: given.orbItems,
    orbMobs: given.orbMobs,
    orbBlacklist: given.orbBlacklist,
    decompositionBlacklist: given.decompositionBlacklist,
    loot: Object.fromEntries(LOOT_LISTS.map((list) => [list, given[`loot.${list}`]])),
    spawns: Object.fromEntries(BIOMES.map((biome) => [biome, given[`spawns.${biome}`]])),
  }))
  .prefault({});

/** The tables that differ, as spec files write them, sorted by name. */
export function showChanges(before: ImcTables, after: ImcTables): [string, unknown][] {
  const start = showTables(before);
  return Object.entries(showTables(after))
    .filter(([name, table]) => JSON.stringify(table) !== JSON.stringify(start[name]))
    .sort(([left], [right]) => compareStrings(left, right));
}

function showTables(all: ImcTables): Record<string, unknown> {
  return {
    altar: all.altar.map(({ input, output, cost }) => ({
      input: showTagged(input),
      output: showTagged(output),
      cost,
    })),
    disabledIntegrations: all.disabledIntegrations.toSorted(compareStrings),
    gooImmune: all.gooImmune.toSorted(compareStrings),
    mobEnergy: all.mobEnergy.toSorted(byIdThenDamage),
    itemEnergy: all.itemEnergy.toSorted(byIdThenDamage),
    experience: all.experience.toSorted(byIdThenDamage),
    orbItems: all.orbItems,
    orbMobs: all.orbMobs.toSorted(compareStrings),
    orbBlacklist: all.orbBlacklist.map(showPattern),
    decompositionBlacklist: all.decompositionBlacklist.map(showPattern),
    ...Object.fromEntries(LOOT_LISTS.map((list) => [`loot.${list}`, all.loot[list]])),
    ...Object.fromEntries(BIOMES.map((biome) => [`spawns.${biome}`, all.spawns[biome]])),
  };
}

function showTagged({ tag, ...rest }: { readonly tag?: NbtCompound }): object {
  return tag ? { ...rest, tag: showCompound(tag) } : rest;
}

function showPattern({ id: fullId, ...rest }: ItemPattern): object {
  const [mod, ...name] = fullId.split(':');
  return { mod, name: name.join(':'), ...showTagged(rest) };
}

type Entry = { readonly id: string; readonly damage?: number };

function byIdThenDamage(left: Entry, right: Entry): number {
  return compareStrings(left.id, right.id) || (left.damage ?? 0) - (right.damage ?? 0);
}
