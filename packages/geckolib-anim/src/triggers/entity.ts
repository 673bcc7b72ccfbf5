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
  /** Its hash is the id. */
  readonly position: Vector3;
}

/** An entity or block entity of GeckoLib 4 or 5, as the client has it. */
export abstract class TriggerableEntity<Controller extends Triggerable, Model = unknown> {
  readonly model: Model;
  readonly manager: AnimatableManager<Controller>;
  /** Yours to change; handlers read them. */
  readonly facts: Facts = createFacts();

  protected constructor(model: Model, manager: AnimatableManager<Controller>) {
    this.model = model;
    this.manager = manager;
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
