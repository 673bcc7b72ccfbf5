import { DiagnosticList, nbt, type Loaded, type NbtCompound, type NbtTag } from '@modspec/core';
import { ENTITY_DATA_DIAGNOSTICS } from '../check/catalog.js';

/** Forge's `IExtendedEntityProperties`. All mods share the entity's root compound. */
export interface ExtendedEntityProperties {
  init?(): void;
  saveNBTData(root: Map<string, NbtTag>): void;
  loadNBTData(root: NbtCompound): void;
}

/**
 * One entity's extended properties, as in Forge 1.6 to 1.8. They are never sent, and a respawned
 * player has only what a mod copies.
 */
export class ExtendedProperties {
  readonly #byName = new Map<string, ExtendedEntityProperties>();

  /** Returns the name used: a taken one gets the first free suffix, and a null argument `''`. */
  register(name: string | null, properties: ExtendedEntityProperties | null): string {
    if (name === null || properties === null) return '';
    let free = name;
    for (let suffix = 1; this.#byName.has(free); suffix++) free = `${name}${suffix}`;
    this.#byName.set(free, properties);
    return free;
  }

  /** What the game does once the `EntityConstructing` event is over. */
  init(): void {
    for (const properties of this.#byName.values()) properties.init?.();
  }

  get(name: string): ExtendedEntityProperties | undefined {
    return this.#byName.get(name);
  }

  /** Adds to the entity's NBT, and reports each key that is written twice. */
  save(entityTag: NbtCompound = nbt.compound()): Loaded<NbtCompound> {
    const diagnostics = new DiagnosticList(ENTITY_DATA_DIAGNOSTICS);
    const root = new Map(entityTag.value);
    const writers = new Map<string, string>();
    for (const [name, properties] of this.#byName) {
      const before = new Map(root);
      properties.saveNBTData(root);
      for (const [key, tag] of root) {
        if (before.get(key) === tag) continue;
        if (before.has(key)) {
          const rival = writers.has(key) ? `"${writers.get(key)}"` : 'the entity itself';
          const message = `"${name}" and ${rival} both save the key "${key}", so one value is lost.`;
          diagnostics.add('entity-data/key-clash', { file: name }, { message });
        }
        writers.set(key, name);
      }
    }
    return { value: nbt.compound(root), diagnostics: diagnostics.toArray() };
  }

  load(entityTag: NbtCompound): void {
    for (const properties of this.#byName.values()) properties.loadNBTData(entityTag);
  }
}
