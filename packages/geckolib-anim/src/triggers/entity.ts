import { createFacts, type Facts } from '../playback/animation-state.js';
import type { AnimatableManager, AnimatableOptions } from '../playback/manager.js';
import type { Vector3 } from '../units.js';
import type { TriggerResult } from './result.js';
import { routeStop, routeTrigger, type Triggerable } from './routing.js';

export interface GeoEntityOptions<Controller> extends AnimatableOptions<Controller> {
  /** The default counts the entities of the model, from 1. */
  readonly id?: number;
}

export interface GeoBlockEntityOptions<Controller> extends AnimatableOptions<Controller> {
  /** Messages name it by this. Its hash is the id. */
  readonly position: Vector3;
}

/** How a message names an entity: by its id, or a block entity by its position. */
export type EntityTarget = { readonly entity: number } | { readonly block: Vector3 };

/** An entity or block entity of GeckoLib 4 or 5, as the client has it. */
export abstract class TriggerableEntity<Controller extends Triggerable, Model = unknown> {
  readonly model: Model;
  readonly manager: AnimatableManager<Controller>;
  /** Yours to change; handlers read them. */
  readonly facts: Facts = createFacts();
  /** @internal */
  readonly target: EntityTarget;

  /** @internal */
  protected constructor(model: Model, manager: AnimatableManager<Controller>, block?: Vector3) {
    this.model = model;
    this.manager = manager;
    this.target = block ? { block } : { entity: this.id };
  }

  get id(): number {
    return Number(this.manager.id);
  }

  /** Without a controller's name, the trigger goes to the first controller that knows it. */
  triggerAnim(controller: string | null, trigger: string): TriggerResult {
    return routeTrigger(this.manager, controller, trigger);
  }

  /** Without a trigger's name, it stops whichever trigger is playing. */
  stopTriggeredAnim(controller: string | null, trigger: string | null = null): TriggerResult {
    return routeStop(this.manager, controller, trigger);
  }
}
