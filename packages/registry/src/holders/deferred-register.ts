import { ModspecError } from '@modspec/core';
import type { EventBus } from '../events/event-bus.js';
import type { Game } from '../loading/game.js';
import type { RegistryKey, RegistryValue } from '../names/registry-key.js';
import { ResourceLocation } from '../names/resource-location.js';
import type { ForgeRegistry } from '../registries/forge-registry.js';
import { HandleGroup } from './handle-group.js';
import { RegisterEvent } from './register-event.js';
import { RegistryObject } from './registry-object.js';

export interface DeferredRegisterOptions {
  /** The registry may not exist, as when it belongs to a mod that is absent. */
  readonly optional?: boolean;
  /** The game to join at once. Otherwise the register joins the game that it is attached to. */
  readonly game?: Game;
}

/** Entries that are declared now, and made when their registry's event fires. */
export class DeferredRegister<Value extends RegistryValue = RegistryValue> {
  /** @internal */
  readonly group: HandleGroup;
  readonly #paths = new Set<string>();
  /** One for each handle of the group. */
  readonly #suppliers: (() => Value)[] = [];

  protected constructor(
    readonly registryKey: RegistryKey<Value>,
    readonly namespace: string,
    { optional = false, game }: DeferredRegisterOptions = {},
  ) {
    this.group = new HandleGroup(registryKey, optional ? 'optional-register' : 'register');
    if (game) this.group.join(game);
  }

  static create<Value extends RegistryValue>(
    registryKey: RegistryKey<Value>,
    namespace: string,
    options?: DeferredRegisterOptions,
  ): DeferredRegister<Value> {
    return new DeferredRegister(registryKey, namespace, options);
  }

  /**
   * Declares an entry. Its handle keeps the supplier's type.
   * @throws ModspecError `register-after-event`, `invalid-name` or `duplicate-entry`
   */
  register<Made extends Value>(path: string, supplier: () => Made): RegistryObject<Made> {
    if (typeof supplier !== 'function') {
      throw new ModspecError('missing-supplier', 'register takes a path and a function.', {
        hint: "Write register('ruby', () => new Item()). Forge's register(bus) is attach(bus) here.",
      });
    }
    if (this.group.hasSeenEvent) {
      const reason = `The ${this.#describe(path)} is declared after its register got its event.`;
      const hint = "Load the class that declares it from the mod's constructor.";
      throw new ModspecError('register-after-event', reason, { hint });
    }
    const id = new ResourceLocation(this.namespace, path, this.group.game);
    if (this.#paths.add(id.path).size === this.#suppliers.length) {
      const reason = `The ${this.#describe(path)} is declared twice in one register.`;
      throw new ModspecError('duplicate-entry', reason, { hint: 'Rename or remove one.' });
    }
    this.#suppliers.push(supplier);
    return new RegistryObject<Made>(id, this.group);
  }

  /** The handles, in the order declared. */
  getEntries(): RegistryObject<Value>[] {
    return [...this.group.handles] as RegistryObject<Value>[];
  }

  /** Listens for the register event. Forge calls this `register(bus)`. */
  attach(bus: EventBus): void {
    const { group } = this;
    if (bus.game) group.join(bus.game);
    if (group.buses.length > 0 && group.game?.rules.attachingTwiceFails) {
      const reason = `The ${this.registryKey.toString()} register of ${this.namespace} is attached twice.`;
      throw new ModspecError('already-attached', reason, { hint: 'Attach it once.' });
    }
    group.buses.push(bus);
    const listener = (event: RegisterEvent): void => this.#onRegisterEvent(event);
    // On the wrong bus it is the register that deserves the warning, not its listener.
    bus.game?.journal.excuse(listener);
    bus.addListener(RegisterEvent, listener);
  }

  /** Makes one entry and fills its handle. @internal */
  protected supply(
    handle: RegistryObject,
    supplier: () => Value,
    registry: ForgeRegistry<Value>,
  ): void {
    const { game } = this.group;
    const value = game ? game.journal.supply(handle, supplier) : supplier();
    if (game?.rules.valuesHaveNames) game.setRegistryName(value, handle.id);
    const { repeats } = registry.table;
    const earlierRepeats = repeats.length;
    handle.refresh(registry.register(handle.id, value));
    if (repeats.length > earlierRepeats) game?.journal.noteRepeat(handle, this.group);
  }

  #onRegisterEvent(event: RegisterEvent): void {
    const { group } = this;
    if (!group.registry && group.game?.rules.unknownRegistryFails === 'registers-and-holders') {
      throw group.game.registries.unknownRegistry(this.registryKey, 'A register');
    }
    const registry = event.getRegistry(this.registryKey);
    if (!registry) return;
    group.hasSeenEvent = true;
    group.watch(registry);
    this.#suppliers.forEach((supplier, index) =>
      this.supply(group.handles[index] as RegistryObject, supplier, registry),
    );
  }

  #describe(path: string): string {
    return `${this.registryKey.toString()} ${this.namespace}:${path}`;
  }
}
