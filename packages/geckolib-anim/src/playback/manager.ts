import { ModspecError, suggestName } from '@modspec/core';
import type { BaseModel } from './base-model.js';
import type { Rig } from './rig.js';

export interface Managed {
  readonly name: string;
  /** @internal */
  attach(rig: Rig): void;
}

export interface AnimatableOptions<Controller> {
  /** Makes new controllers for each instance. Later ones are drawn over earlier ones. */
  readonly controllers: (id: bigint) => readonly Controller[];
}

/** The controllers of one instance: an entity, or an id of an item. */
export class AnimatableManager<Controller extends Managed> {
  readonly id: bigint;
  readonly controllers: readonly Controller[];

  /** @internal */
  constructor(model: BaseModel, id: bigint, options: AnimatableOptions<Controller>) {
    this.id = id;
    // A repeated name replaces the earlier controller, in the earlier one's place.
    const byName = new Map(options.controllers(id).map((each) => [each.name, each]));
    this.controllers = [...byName.values()];
    for (const controller of this.controllers) controller.attach(model.rig);
  }

  /** @throws ModspecError `unknown-controller` */
  getController(name: string): Controller {
    const found = this.controllers.find((each) => each.name === name);
    if (found) return found;
    throw new ModspecError('unknown-controller', describeUnknown('controller', name, this.names));
  }

  /** @internal */
  get names(): string[] {
    return this.controllers.map(({ name }) => name);
  }
}

export function describeUnknown(what: string, name: string, known: readonly string[]): string {
  const meant = suggestName(name, known);
  return `There is no ${what} "${name}".${meant === undefined ? '' : ` Did you mean "${meant}"?`}`;
}
