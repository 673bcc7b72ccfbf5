import { ModspecError } from '@modspec/core';
import type { RegistryKey, RegistryValue } from '../names/registry-key.js';
import { ResourceLocation, type Name } from '../names/resource-location.js';
import type { ForgeRegistry, Watcher } from '../registries/forge-registry.js';

export interface ObjectHolderOptions {
  /** In the mod's main class, a name without a namespace takes the mod's id. */
  readonly inMainClass?: boolean;
}

/** A holder for each field, by the field's name. */
export type ObjectHolders<Fields> = {
  readonly [Field in keyof Fields]: Fields[Field] extends RegistryKey<infer Value>
    ? ObjectHolder<Value>
    : never;
};

/** A field with `@ObjectHolder`. List it in a mod's `holders`, or let it `watch` a registry. */
export class ObjectHolder<Value extends RegistryValue = RegistryValue> {
  #value: Value | undefined;
  #watched: { name: string; registry: ForgeRegistry; watcher: Watcher } | undefined;

  constructor(
    readonly registryKey: RegistryKey<Value>,
    readonly name: Name,
    readonly options: ObjectHolderOptions = {},
  ) {}

  /** The annotation on a class, as up to 1.16: each field holds the entry of its lower-cased name. */
  static forFields<Fields extends Readonly<Record<string, RegistryKey>>>(
    namespace: string,
    fields: Fields,
  ): ObjectHolders<Fields> {
    const holders = Object.entries(fields).map(([field, key]) => [
      field,
      new ObjectHolder(key, `${namespace}:${field.toLowerCase()}`),
    ]);
    return Object.fromEntries(holders) as ObjectHolders<Fields>;
  }

  /** Undefined until a holder pass finds the name. Unlike a handle, it is never emptied again. */
  get value(): Value | undefined {
    if (this.#value === undefined) {
      this.#watched?.registry.game?.journal.noteEmptyRead(this.registryKey, this.#watched.name);
    }
    return this.#value;
  }

  /**
   * Takes part in the holder passes of a registry from now on.
   * @throws ModspecError `unqualified-holder` or `invalid-name`
   */
  watch(registry: ForgeRegistry<Value>): void {
    this.watchAs(this.qualify(undefined), registry);
  }

  /** @internal */
  qualify(mod: string | undefined): string {
    const name = this.name.toString();
    if (name.includes(':')) return name;
    if (mod !== undefined && this.options.inMainClass) return `${mod}:${name}`;
    const reason = `The holder of ${this.registryKey.toString()} "${name}" names no namespace.`;
    const hint = `Write ${mod ?? 'namespace'}:${name}.`;
    throw new ModspecError('unqualified-holder', reason, { hint });
  }

  /** @internal */
  watchAs(name: string, registry: ForgeRegistry<Value>): void {
    const text = ResourceLocation.parse(name, registry.options).toString();
    const refresh = (): void => {
      this.#value = registry.table.resolve(text)?.value ?? this.#value;
    };
    this.reset();
    this.#watched = { name: text, registry, watcher: { refresh } };
    registry.watchers.add(this.#watched.watcher);
  }

  /** @internal */
  reset(): void {
    this.#watched?.registry.watchers.delete(this.#watched.watcher);
    this.#watched = this.#value = undefined;
  }
}
