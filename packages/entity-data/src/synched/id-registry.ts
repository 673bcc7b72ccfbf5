import { pickRules } from '@modspec/core';
import type { DataAccessor } from '../values/data-value.js';
import { idTooBig } from '../values/faults.js';
import { ClassTree, type EntityClasses } from './class-tree.js';
import {
  HIGHEST_SYNCHED_ID,
  SYNCHED_RULES,
  type SynchedDataVersion,
  type SynchedRules,
} from './rules.js';

export interface EntityIdRegistryOptions {
  readonly version: SynchedDataVersion;
  readonly classes?: EntityClasses;
}

/** Hands out ids, class by class. The server and the client each have their own. */
export class EntityIdRegistry {
  readonly version: SynchedDataVersion;
  /** @internal */
  readonly rules: SynchedRules;
  readonly #tree: ClassTree;
  readonly #latestIds = new Map<string, number>();

  constructor({ version, classes }: EntityIdRegistryOptions) {
    this.version = version;
    this.rules = pickRules(SYNCHED_RULES, version, 'The entity data of Minecraft');
    this.#tree = new ClassTree(classes);
  }

  /** The next id of a class. Its subclasses do not move up if they have ids already. */
  defineId<const Type extends string>(className: string, type: Type): DataAccessor<Type> {
    const id = this.getLastId(className) + 1;
    const fits = id <= HIGHEST_SYNCHED_ID;
    if (fits || this.rules.countsFailedId) this.#latestIds.set(className, id);
    if (!fits) throw idTooBig(id, HIGHEST_SYNCHED_ID);
    return { id, type };
  }

  /** The class's own latest id, or else that of its nearest ancestor with any, or else -1. */
  getLastId(className: string): number {
    for (const name of this.#tree.lineage(className)) {
      const id = this.#latestIds.get(name);
      if (id !== undefined) return id;
    }
    return -1;
  }
}
