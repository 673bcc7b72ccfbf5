import { getNbt, ModspecError, nbt, type NbtCompound, type NbtTag } from '@modspec/core';

const SAVE_KEY = 'ForgeCaps';

/** Something that an entity can be asked for. It is told apart by identity, not by its name. */
export class Capability<Value> {
  readonly name: string;
  /** Only carries the type. */
  declare protected readonly value?: Value;

  constructor(name: string) {
    this.name = name;
  }

  /** For a provider: gives `value` if this is the capability asked for. */
  answer<Asked>(asked: Capability<Asked>, value: Value): Asked | undefined {
    return Object.is(asked, this) ? (value as unknown as Asked) : undefined;
  }
}

export interface CapabilityProvider {
  getCapability<Value>(capability: Capability<Value>): Value | undefined;
  /** A provider without this is not saved. */
  serializeNBT?(): NbtTag;
  deserializeNBT?(tag: NbtTag): void;
}

/**
 * One entity's capabilities, as in Forge 1.12. They are never sent, and a respawned player has
 * only what a mod copies.
 */
export class Capabilities {
  readonly #providers = new Map<string, CapabilityProvider>();

  addCapability(key: string, provider: CapabilityProvider): void {
    if (this.#providers.has(key)) {
      throw new ModspecError(
        'duplicate-key',
        `The entity has a capability provider "${key}" already.`,
      );
    }
    this.#providers.set(key, provider);
  }

  /** The answer of the first provider that has one. */
  getCapability<Value>(capability: Capability<Value>): Value | undefined {
    for (const provider of this.#providers.values()) {
      const answer = provider.getCapability(capability);
      if (answer !== undefined) return answer;
    }
    return undefined;
  }

  /** What the entity's NBT gains. */
  save(): NbtCompound {
    const saved = new Map<string, NbtTag>();
    for (const [key, provider] of this.#providers) {
      if (provider.serializeNBT) saved.set(key, provider.serializeNBT());
    }
    return nbt.compound(this.#providers.size > 0 ? { [SAVE_KEY]: nbt.compound(saved) } : {});
  }

  /** A provider whose key is missing is not called. */
  load(entityTag: NbtCompound): void {
    const saved = getNbt(entityTag, SAVE_KEY, 'compound');
    for (const [key, provider] of this.#providers) {
      const tag = saved?.get(key);
      if (tag) provider.deserializeNBT?.(tag);
    }
  }
}
