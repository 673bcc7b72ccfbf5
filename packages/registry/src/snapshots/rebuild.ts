import { ModspecError } from '@modspec/core';
import type { RegistryValue } from '../names/registry-key.js';
import { MINECRAFT, ResourceLocation } from '../names/resource-location.js';
import { EntryTable, NO_ID, type Registration } from '../registries/entry-table.js';
import type { ForgeRegistry } from '../registries/forge-registry.js';
import { MissingMapping } from './missing-mappings-event.js';
import { overrideOwners, type RegistrySnapshot } from './snapshot.js';

export interface MovedEntry {
  readonly name: ResourceLocation;
  readonly from: number;
  readonly to: number;
}

/** One registry, built anew from empty with the ids of a snapshot. */
export class Rebuild {
  readonly missing: MissingMapping[] = [];
  readonly #moved = new Map<string, MovedEntry>();
  readonly #live: EntryTable<RegistryValue>;
  readonly #table: EntryTable<RegistryValue>;

  constructor(readonly registry: ForgeRegistry) {
    this.#live = registry.ownTable;
    this.#table = new EntryTable(this.#live.settings);
  }

  /** By their new id. */
  get moved(): MovedEntry[] {
    return [...this.#moved.values()].sort((left, right) => left.to - right.to);
  }

  placeSaved({ ids, aliases = {}, blocked = [], overrides = {} }: RegistrySnapshot): void {
    const parse = (name: string): ResourceLocation =>
      ResourceLocation.parse(name, this.registry.options);
    for (const [from, to] of Object.entries(aliases)) {
      this.#table.addAlias(parse(from).toString(), parse(to).toString());
    }
    for (const id of blocked) this.#table.block(id);

    const owners = new Map(
      Object.entries(overrides).map(([name, owner]) => [parse(name).toString(), owner]),
    );
    const saved = Object.entries(ids).map(([name, id]) => ({ name: parse(name), id }));
    saved.sort((left, right) => left.name.compareNamespaced(right.name));
    for (const { name, id } of saved) {
      // The live game's aliases do not count here.
      const live = this.#live.byName.get(name.toString());
      if (live && live.id !== NO_ID) {
        this.#noteMove(name, live.id, id);
        this.#place(live, id, owners.get(name.toString()));
      } else {
        this.missing.push(new MissingMapping(name, id));
      }
    }
    for (const name of owners.keys()) {
      if (this.#table.resolve(name)) continue;
      const reason = `The snapshot says that ${name} is overridden, but that entry is gone. Forge crashes on this.`;
      throw new ModspecError('crash', reason, { hint: 'Bring back the mod that registered it.' });
    }
  }

  applyAnswers(): void {
    for (const { action, target, name, id } of this.missing) {
      if (action === 'remap') this.#remap(name, id, target);
      else this.#table.block(id);
    }
  }

  /** Up to 1.16, a missing block leaves a dummy that keeps its name and id. */
  placeDummies(makeDummy: () => RegistryValue): void {
    for (const { action, name, id } of this.missing) {
      if (action === 'remap') continue;
      this.#table.unblock(id);
      this.#table.add(name, makeDummy(), name.namespace, id);
    }
  }

  /** A world also gets the entries that are newer than its snapshot, and the latest overrides. */
  placeUnsaved(): void {
    const owners = overrideOwners(this.#live);
    const unsaved = [...this.#live.byName].filter(([name]) => !this.#table.resolve(name));
    for (const [name, live] of unsaved) this.#place(live, live.id, owners.get(name));
    for (const [name, owner] of owners) {
      const latest = this.#table.findRetired(name, owner);
      if (latest) this.#table.add(latest.name, latest.value, owner);
    }
  }

  commit(): void {
    this.#table.aliases.forEach((to, from) => this.#live.addAlias(from, to));
    this.#live.aliases.forEach((to, from) => this.#table.addAlias(from, to));
    this.#table.isFrozen = true;
    this.registry.table = this.#table;
  }

  /** Adds an entry with the values that it overrode. Without a saved owner, the first is visible. */
  #place(live: Registration<RegistryValue>, id: number, savedOwner: string | undefined): void {
    const overridden = [...(this.#live.overridden.get(live.name.toString()) ?? [])].flatMap(
      (value) => this.#live.byValue.get(value) ?? [],
    );
    const [first = live] = overridden;
    const visible = savedOwner === undefined ? first : live;
    const owner = overridden.length > 0 ? (savedOwner ?? first.owner) : live.owner;
    for (const hidden of [...overridden, live]) {
      if (hidden === visible || hidden.owner === owner) continue;
      this.#table.add(live.name, hidden.value, hidden.owner, id);
    }
    this.#table.add(live.name, visible.value, owner, id);
  }

  #remap(oldName: ResourceLocation, id: number, target: RegistryValue | undefined): void {
    const live = target === undefined ? undefined : this.#live.byValue.get(target);
    if (!live) {
      const reason = `${oldName.toString()} is remapped to a value that is not registered.`;
      throw new ModspecError('unknown-target', reason, { hint: 'Take it from the registry.' });
    }
    const before = this.#table.idOf(live.value);
    this.#noteMove(live.name, before, this.#table.add(live.name, live.value, MINECRAFT, id));
    this.#table.addAlias(oldName.toString(), live.name.toString());
  }

  #noteMove(name: ResourceLocation, from: number, to: number): void {
    if (from !== to) this.#moved.set(name.toString(), { name, from, to });
  }
}
