import { ModspecError } from '@modspec/core';
import { Item, type Block } from '../content/objects.js';
import { Registries } from '../content/registries.js';
import type { EventBus } from '../events/event-bus.js';
import type { Game } from '../loading/game.js';
import type { RegistryKey, RegistryValue } from '../names/registry-key.js';
import type { ResourceLocation } from '../names/resource-location.js';
import { CobwebBlocks, CobwebItems, CobwebRegister, type RegisterSetting } from './registers.js';
import { cobwebRulesOf, type CobwebVersionOptions } from './versions.js';

export type CobwebPlatform = 'forge' | 'neoforge' | 'fabric';

export interface CobwebOptions extends CobwebVersionOptions {
  /** Default: the game's loader. */
  readonly platform?: CobwebPlatform;
}

/** Cobweb in one game. Each mod may make its own: the registers are the game's, and shared. */
export class CobwebRegistry {
  readonly #platform: CobwebPlatform;
  readonly #setting: RegisterSetting;

  constructor(game: Game, options: CobwebOptions = {}) {
    this.#platform = options.platform ?? (game.isLoaded('neoforge') ? 'neoforge' : 'forge');
    const { requiresIds } = cobwebRulesOf(options);
    this.#setting = { game, requiresIds, registersAtOnce: this.#platform === 'fabric' };
  }

  /** The one register of a registry and namespace. The first call attaches it. */
  of<Value extends RegistryValue>(
    key: RegistryKey<Value>,
    namespace: string,
  ): CobwebRegister<Value> {
    const id = `${key.toString()} ${namespace}`;
    const { cobwebRegisters } = this.#setting.game;
    let register = cobwebRegisters.get(id);
    if (!register) {
      register = this.#create(key, namespace);
      if (!this.#setting.registersAtOnce) register.attach(this.#findBus());
      cobwebRegisters.set(id, register);
    }
    return register as CobwebRegister<Value>;
  }

  ofItems(namespace: string): CobwebItems {
    return this.of(Registries.ITEM, namespace) as CobwebItems;
  }

  ofBlocks(namespace: string): CobwebBlocks {
    return this.of(Registries.BLOCK, namespace) as CobwebBlocks;
  }

  /** `ItemUtils.getKey` and `BlockUtils.getKey`. What is not registered is `minecraft:air`. */
  getKey(value: Item | Block): ResourceLocation {
    const key: RegistryKey = value instanceof Item ? Registries.ITEM : Registries.BLOCK;
    return this.#setting.game.getRegistry(key).getKey(value) as ResourceLocation;
  }

  getStringKey(value: Item | Block): string {
    return this.getKey(value).toString();
  }

  #create(key: RegistryKey, namespace: string): CobwebRegister<RegistryValue> {
    const { ITEM, BLOCK } = Registries;
    if (key.equals(ITEM)) return new CobwebItems(ITEM, namespace, this.#setting);
    if (key.equals(BLOCK)) return new CobwebBlocks(BLOCK, namespace, this.#setting);
    return new CobwebRegister(key, namespace, this.#setting);
  }

  /** On NeoForge all entries register at Cobweb's own place in the load order. */
  #findBus(): EventBus {
    const { game } = this.#setting;
    const isOwnBus = this.#platform === 'neoforge';
    const bus = game.getModBus(isOwnBus ? 'cobweb' : game.runningMod);
    if (bus) return bus;
    const hint = isOwnBus
      ? "Add { id: 'cobweb' } to the mods."
      : "Ask for the register in a mod's constructor.";
    throw new ModspecError('no-mod-bus', 'Cobweb has no bus to attach a register to.', { hint });
  }
}
