import type { Pose } from '../model/pose.js';
import { blockEntityId } from '../playback/block-position.js';
import { StopwatchManager } from '../stopwatch/stopwatch-model.js';
import type { RenderOptions, WallClockRenderOptions } from '../stopwatch/stopwatch-model.js';
import {
  TriggerableEntity,
  type GeoBlockEntityOptions,
  type GeoEntityOptions,
} from '../triggers/entity.js';
import type { AnimationController } from './controller.js';
import type { GeoModel } from './model.js';

type Manager = StopwatchManager<AnimationController>;

export class GeoEntity extends TriggerableEntity<AnimationController, GeoModel> {
  constructor(model: GeoModel, options: GeoEntityOptions<AnimationController>) {
    const id = BigInt(options.id ?? model.rig.nextEntityId());
    super(model, new StopwatchManager(model, id, options));
  }

  /**
   * Computes a frame. Nothing advances between frames.
   * @param age In ticks, with the partial tick as its fraction.
   * @returns The model's pose, which its next frame overwrites.
   */
  render(age: number, options?: RenderOptions): Pose {
    const manager = this.manager as Manager;
    manager.timeByAge(age);
    this.model.rig.handlerState.describe(this.facts, Math.floor(age));
    return this.model.draw(manager, options);
  }
}

/** It is timed like an item, from its first frame. */
export class GeoBlockEntity extends TriggerableEntity<AnimationController, GeoModel> {
  constructor(model: GeoModel, options: GeoBlockEntityOptions<AnimationController>) {
    const id = BigInt(blockEntityId(options.position));
    super(model, new StopwatchManager(model, id, options), options.position);
  }

  /** @param clock The wall clock, in ticks. */
  render(clock: number, options?: WallClockRenderOptions): Pose {
    const manager = this.manager as Manager;
    manager.timeByClock(clock, options?.partialTick ?? 0);
    this.model.rig.handlerState.describe(this.facts, clock);
    return this.model.draw(manager, options);
  }
}
