import { Event } from '../events/event.js';
import type { RegistryKey, RegistryValue } from '../names/registry-key.js';
import type { ResourceLocation } from '../names/resource-location.js';
import type { ForgeRegistry } from '../registries/forge-registry.js';

export type MissingAction = 'unanswered' | 'ignore' | 'warn' | 'fail' | 'remap';

/** A saved name that the game no longer has. The last answer counts. */
export class MissingMapping<Value extends RegistryValue = RegistryValue> {
  readonly name: ResourceLocation;
  /** The saved id. */
  readonly id: number;
  action: MissingAction = 'unanswered';
  /** The value that a remap chose. */
  target: Value | undefined;

  /** @internal */
  constructor(name: ResourceLocation, id: number) {
    this.name = name;
    this.id = id;
  }

  ignore(): void {
    this.action = 'ignore';
  }

  warn(): void {
    this.action = 'warn';
  }

  /** Despite its name, this lets the load go on, as `ignore` does. */
  fail(): void {
    this.action = 'fail';
  }

  /** Gives the saved id to a registered value, and makes the old name an alias of it. */
  remap(target: Value): void {
    this.action = 'remap';
    this.target = target;
  }
}

/** Posted on the game bus, once for each registry in which a snapshot has unknown names. */
export class MissingMappingsEvent extends Event {
  readonly #mappings: readonly MissingMapping[];

  constructor(
    readonly registry: ForgeRegistry,
    mappings: readonly MissingMapping[],
  ) {
    super();
    this.#mappings = mappings;
  }

  /** The missing names, perhaps of one namespace. None if the event is for another registry. */
  getMappings<Value extends RegistryValue>(
    key: RegistryKey<Value>,
    namespace?: string,
  ): MissingMapping<Value>[] {
    if (!key.equals(this.registry.key)) return [];
    const mappings = this.#mappings as readonly MissingMapping<Value>[];
    return mappings.filter(({ name }) => namespace === undefined || name.namespace === namespace);
  }
}
