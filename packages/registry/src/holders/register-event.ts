import { Event } from '../events/event.js';
import type { EventBus } from '../events/event-bus.js';
import type { RegistryKey, RegistryValue } from '../names/registry-key.js';
import type { Name } from '../names/resource-location.js';
import type { ForgeRegistry } from '../registries/forge-registry.js';

/** The time to fill one registry. Up to 1.18 Forge calls it `RegistryEvent.Register`. */
export class RegisterEvent extends Event {
  static override readonly isModBusEvent = true;

  constructor(readonly registry: ForgeRegistry) {
    super();
  }

  /** The registry with its type, if this is the event of that key. */
  getRegistry<Value extends RegistryValue>(
    key: RegistryKey<Value>,
  ): ForgeRegistry<Value> | undefined {
    return key.equals(this.registry.key) ? (this.registry as ForgeRegistry<Value>) : undefined;
  }

  /** Makes and registers a value, if this is the event of that key. */
  register<Value extends RegistryValue>(
    key: RegistryKey<Value>,
    name: Name,
    supplier: () => NoInfer<Value>,
  ): void {
    this.getRegistry(key)?.register(name, supplier());
  }
}

/** Does for one registry what a load does: its event on each bus, the freeze, the holder pass. */
export function fireRegisterEvent(registry: ForgeRegistry, ...buses: readonly EventBus[]): void {
  const event = new RegisterEvent(registry);
  registry.unfreeze();
  registry.event = 'firing';
  try {
    for (const bus of buses) bus.post(event);
  } catch (error) {
    registry.event = 'failed';
    throw error;
  }
  registry.event = 'fired';
  registry.freeze();
  registry.applyObjectHolders();
}
