import { ModspecError } from '@modspec/core';
import type { RegistryKey, RegistryValue } from '../names/registry-key.js';
import type { ResourceLocation } from '../names/resource-location.js';
import { explainAbsence } from './explain-absence.js';
import type { HandleGroup } from './handle-group.js';

/** A handle on an entry that may not be registered yet. It caches the value. */
export class RegistryObject<Value extends RegistryValue = RegistryValue> {
  readonly id: ResourceLocation;
  readonly #group: HandleGroup;
  #value: Value | undefined;

  /** @internal */
  constructor(id: ResourceLocation, group: HandleGroup) {
    this.id = id;
    this.#group = group;
    group.add(this);
  }

  get registryKey(): RegistryKey {
    return this.#group.key;
  }

  /** @throws ModspecError `not-present`, which says why the handle is empty. */
  get(): Value {
    const value = this.#read();
    if (value !== undefined) return value;
    const { reason, hint } = explainAbsence(this.id, this.#group);
    this.#group.isReported = true;
    throw new ModspecError('not-present', reason, { hint });
  }

  /** The value, or undefined while the handle is empty. Never the registry's default. */
  peek(): Value | undefined {
    const value = this.#read();
    if (value === undefined) this.#group.game?.journal.noteEmptyRead(this.#group.key, this.id);
    return value;
  }

  isPresent(): boolean {
    return this.peek() !== undefined;
  }

  /** @internal */
  refresh(): void {
    this.#value = this.#group.registry?.table.resolve(this.id.toString())?.value as Value;
  }

  #read(): Value | undefined {
    if (this.#group.game?.rules.handlesFill === 'on-demand') this.refresh();
    return this.#value;
  }
}
