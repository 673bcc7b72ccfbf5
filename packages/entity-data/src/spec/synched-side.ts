import {
  EntityIdRegistry,
  SynchedEntityData,
  type DataAccessor,
  type DataValue,
  type EntityIdRegistryOptions,
} from '@modspec/entity-data';
import type { Side } from './steps.js';

/** The server or the client of a case: its ids by name, and its one entity. */
export class SynchedSide {
  readonly notified: number[] = [];
  readonly #side: Side;
  readonly #ids: EntityIdRegistry;
  readonly #reject: (reason: string) => never;
  readonly #accessors = new Map<string, DataAccessor<string>>();
  #entity: SynchedEntityData | undefined;

  constructor(side: Side, options: EntityIdRegistryOptions, reject: (reason: string) => never) {
    this.#side = side;
    this.#ids = new EntityIdRegistry(options);
    this.#reject = reject;
  }

  get entity(): SynchedEntityData {
    return this.#entity ?? this.#reject(`the ${this.#side} has not created an entity`);
  }

  accessor(name: string): DataAccessor<string> {
    return this.#accessors.get(name) ?? this.#reject(`the ${this.#side} has no id named "${name}"`);
  }

  defineIds(name: string, className: string, type: string, times: number): number {
    for (let count = 0; count < times; count++)
      this.#accessors.set(name, this.#ids.defineId(className, type));
    return this.accessor(name).id;
  }

  create(className: string, defaults: readonly (readonly [string, DataValue | null])[]): void {
    this.#entity = new SynchedEntityData(this.#ids, className, (builder) => {
      for (const [name, initial] of defaults) builder.defineValue(this.accessor(name), initial);
    }).on('update', (id) => this.notified.push(id));
  }
}
