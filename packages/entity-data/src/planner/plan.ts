import type { EntityClasses } from '../synched/class-tree.js';

/** An entry that a mod adds to a `DataWatcher`. */
export interface WatcherField {
  readonly name: string;
  readonly class: string;
  readonly type: string;
  readonly id: number;
  /** Added with `addObjectByDataType`, which checks nothing. */
  readonly byType?: boolean;
}

/** A call of `defineId`. Its type may be any serializer's name. */
export interface SynchedField {
  readonly name: string;
  readonly class: string;
  readonly type: string;
  /** Made by a mixin while the class is initialised, and so before its subclasses get ids. */
  readonly mixin?: boolean;
}

export interface ModFields<Field> {
  readonly id: string;
  /** The entity classes that the mod owns. */
  readonly classes?: EntityClasses;
  readonly fields: readonly Field[];
}

export interface PlannedField {
  /** `minecraft` for the game's own. */
  readonly mod: string;
  readonly name: string;
  readonly class: string;
  readonly type: string;
  /** As it is sent. */
  readonly id: number;
}

export interface IdPlan {
  /** The game's and the mods', without those that get no id. */
  readonly fields: readonly PlannedField[];
  /** The entries that an entity of this class has, by id. */
  fieldsOf(className: string): PlannedField[];
  /** The ids that neither the class uses, nor an ancestor, nor a subclass. */
  freeIds(className: string, type?: string): number[];
}

export function describeField({ mod, name, class: className }: Omit<PlannedField, 'id'>): string {
  return `${mod}:${name} on ${className}`;
}
