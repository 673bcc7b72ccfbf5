import { MINECRAFT, ResourceLocation, type Name } from './resource-location.js';

/** What a registry can hold: anything but null and undefined. Values compare by identity. */
export type RegistryValue = NonNullable<unknown>;

declare const entryType: unique symbol;

/** The name of a registry, and the type of its entries. Keys of one name are the same key. */
export class RegistryKey<Value extends RegistryValue = RegistryValue> {
  /** Only for the compiler. */
  declare readonly [entryType]?: Value;
  readonly location: ResourceLocation;

  constructor(name: Name) {
    this.location = ResourceLocation.parse(name);
  }

  equals(other: RegistryKey): boolean {
    return this.location.equals(other.location);
  }

  /** The name, without `minecraft:`. */
  toString(): string {
    return this.location.namespace === MINECRAFT ? this.location.path : this.location.toString();
  }
}
