import { ModspecError } from '@modspec/core';
import type { RegistryKey, RegistryValue } from '../names/registry-key.js';
import type { ResourceLocation } from '../names/resource-location.js';
import { NO_ID, type Registration } from '../registries/entry-table.js';
import { explainAbsence } from './explain-absence.js';
import type { HandleGroup } from './handle-group.js';
import { UnattachedRead } from './unattached-read.js';

/** A handle on an entry that may not be registered yet. It caches the value. */
export class RegistryObject<Value extends RegistryValue = RegistryValue> {
  readonly id: ResourceLocation;
  readonly #group: HandleGroup;
  #entry: Registration<RegistryValue> | undefined;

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
    const group = this.#group;
    if (!group.game && !group.registry && group.buses.length === 0) {
      throw new UnattachedRead(group.key, this.id);
    }
    const { reason, hint } = explainAbsence(this.id, group);
    group.isReported = true;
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

  /** `likelyId` saves the look-up by name, if the handle's own entry is still there. @internal */
  refresh(likelyId = this.#entry?.id ?? NO_ID): void {
    const table = this.#group.registry?.table;
    const likely = likelyId === NO_ID ? undefined : table?.at(likelyId);
    this.#entry = likely?.name === this.id ? likely : table?.resolve(this.id.toString());
  }

  #read(): Value | undefined {
    if (this.#group.game?.rules.handlesFill === 'on-demand') this.refresh();
    return this.#entry?.value as Value | undefined;
  }
}
