import { getLimit, limitExceeded, type LimitOptions } from '@modspec/core';
import { Immer, type Draft } from 'immer';
import type { SpawnEntry, WeightedItem } from '../items/data-types.js';
import type { Registry } from '../items/registry.js';
import { Table } from './table.js';
import type { AltarRecipe, Biome, ImcTables, LootList } from './tables.js';

type TableName = Exclude<keyof ImcTables, 'loot' | 'spawns'>;
type AnyEntry = string | { readonly id: string } | AltarRecipe;

/** Passing over a table entry costs far less than a step of a parser or an interpreter. */
const ENTRIES_PER_STEP = 4;

// Freezing would reach into the caller's own tables and tags, which the result shares.
const immer = new Immer({ autoFreeze: false });

/** What messages act on while the game starts. */
export class Game {
  readonly registry: Registry;
  readonly #start: ImcTables;
  readonly #maxSteps: number;
  readonly #tables = new Map<TableName, Table<AnyEntry>>();
  readonly #loot = new Map<LootList, Table<AnyEntry>>();
  readonly #spawns = new Map<Biome, Table<AnyEntry>>();
  #steps = 0;

  constructor(start: ImcTables, registry: Registry, options: LimitOptions) {
    this.registry = registry;
    this.#start = start;
    this.#maxSteps = getLimit('maxSteps', options);
  }

  table<Name extends TableName>(name: Name): Table<ImcTables[Name][number]> {
    return this.#open<TableName, ImcTables[Name][number]>(this.#tables, name, this.#start[name]);
  }

  loot(list: LootList): Table<WeightedItem> {
    return this.#open(this.#loot, list, this.#start.loot[list]);
  }

  spawns(biome: Biome): Table<SpawnEntry> {
    return this.#open(this.#spawns, biome, this.#start.spawns[biome]);
  }

  /** The tables as they are now. Those that did not change keep their identity. */
  toTables(): ImcTables {
    return immer.produce(this.#start, (draft: Draft<ImcTables>) => {
      Object.assign(draft, editsIn(this.#tables));
      Object.assign(draft.loot, editsIn(this.#loot));
      Object.assign(draft.spawns, editsIn(this.#spawns));
    });
  }

  #open<Name, Entry extends AnyEntry>(
    opened: Map<Name, Table<AnyEntry>>,
    name: Name,
    start: readonly Entry[] = [],
  ): Table<Entry> {
    const table =
      opened.get(name) ?? new Table<AnyEntry>(start, idOf, (count) => this.#visit(count));
    opened.set(name, table);
    // A name always comes with the same type of entry.
    return table as unknown as Table<Entry>;
  }

  #visit(entries: number): void {
    this.#steps += entries / ENTRIES_PER_STEP;
    if (this.#steps > this.#maxSteps) throw limitExceeded('maxSteps', this.#maxSteps);
  }
}

function idOf(entry: AnyEntry): string {
  if (typeof entry === 'string') return entry;
  return 'input' in entry ? entry.input.id : entry.id;
}

function editsIn(tables: ReadonlyMap<string, Table<AnyEntry>>): Record<string, AnyEntry[]> {
  return Object.fromEntries(
    [...tables].flatMap(([name, { edited }]) => (edited ? [[name, edited]] : [])),
  );
}
