import { ModspecError } from '@modspec/core';
import { Block, BlockItem, Item, type Properties } from '../content/objects.js';
import { DeferredRegister } from '../holders/deferred-register.js';
import type { RegistryObject } from '../holders/registry-object.js';
import type { Game } from '../loading/game.js';
import type { RegistryKey, RegistryValue } from '../names/registry-key.js';
import { ResourceLocation } from '../names/resource-location.js';

export interface RegisterSetting {
  readonly game: Game;
  readonly requiresIds: boolean;
  readonly registersAtOnce: boolean;
}

/** A register that Cobweb has already attached. */
export class CobwebRegister<Value extends RegistryValue> extends DeferredRegister<Value> {
  readonly #setting: RegisterSetting;

  /** @internal */
  constructor(key: RegistryKey<Value>, namespace: string, setting: RegisterSetting) {
    super(key, namespace, { game: setting.registersAtOnce ? undefined : setting.game });
    this.#setting = setting;
  }

  /** Sets no id in any properties. From 1.21.3 on, an item or block without one is `id-not-set`. */
  override register<Made extends Value>(path: string, make: () => Made): RegistryObject<Made> {
    const { game, requiresIds, registersAtOnce } = this.#setting;
    const supplier = requiresIds ? () => this.#checkId(path, make()) : make;
    const handle = super.register(path, supplier);
    if (registersAtOnce) {
      const registry = game.getRegistry(this.registryKey);
      this.group.watch(registry);
      this.supply(handle, supplier, registry);
    }
    return handle;
  }

  /** @internal */
  protected propertiesFor(path: string): Properties {
    return { id: new ResourceLocation(this.namespace, path) };
  }

  #checkId<Made>(path: string, value: Made): Made {
    if (!(value instanceof Item || value instanceof Block) || value.properties.id) return value;
    const reason = `The ${this.registryKey.toString()} ${this.namespace}:${path} has no id in its properties.`;
    const hint = 'Use registerItem or registerBlock, and pass their properties on.';
    throw new ModspecError('id-not-set', reason, { hint });
  }
}

export class CobwebBlocks extends CobwebRegister<Block> {
  /** Passes properties that hold the id. */
  registerBlock<Made extends Block>(
    path: string,
    make: (properties: Properties) => Made,
  ): RegistryObject<Made> {
    return this.register(path, () => make(this.propertiesFor(path)));
  }
}

export class CobwebItems extends CobwebRegister<Item> {
  /** Passes properties that hold the id. */
  registerItem<Made extends Item>(
    path: string,
    make: (properties: Properties) => Made,
  ): RegistryObject<Made> {
    return this.register(path, () => make(this.propertiesFor(path)));
  }

  /** The item of a block, which shares the block's description. */
  registerBlockItem<Placed extends Block>(
    path: string,
    block: RegistryObject<Placed>,
  ): RegistryObject<BlockItem<Placed>> {
    return this.registerBlockItemLike(
      path,
      block,
      (placed, properties) => new BlockItem(placed, properties),
    );
  }

  /** As `registerBlockItem`, for a class of your own. The block is read inside the supplier. */
  registerBlockItemLike<Placed extends Block, Made extends Item>(
    path: string,
    block: RegistryObject<Placed>,
    make: (block: Placed, properties: Properties) => Made,
  ): RegistryObject<Made> {
    return this.registerItem(path, (properties) =>
      make(block.get(), { ...properties, descriptionPrefix: 'block' }),
    );
  }
}
