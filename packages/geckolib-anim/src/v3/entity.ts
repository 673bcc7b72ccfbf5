import type { Pose } from '../model/pose.js';
import { createFacts, type Facts } from '../playback/animation-state.js';
import type { AnimatableManager, AnimatableOptions } from '../playback/manager.js';
import { StopwatchManager, type RenderOptions } from '../stopwatch/stopwatch-model.js';
import type { AnimationController } from './controller.js';
import type { GeoModel } from './model.js';

export interface GeoEntityOptions extends AnimatableOptions<AnimationController> {
  /** The default counts the entities of the model, from 1. */
  readonly id?: number;
  /** An entity that is not living moves in whole ticks, counted from its first frame. */
  readonly living?: boolean;
}

export class GeoEntity {
  readonly model: GeoModel;
  readonly id: number;
  readonly manager: AnimatableManager<AnimationController>;
  /** Yours to change; handlers read them. */
  readonly facts: Facts = createFacts();
  readonly #isLiving: boolean;

  constructor(model: GeoModel, options: GeoEntityOptions) {
    this.model = model;
    this.id = options.id ?? model.rig.nextEntityId();
    this.manager = new StopwatchManager(model, BigInt(this.id), options);
    this.#isLiving = options.living ?? true;
  }

  /**
   * Computes a frame. Nothing advances between frames.
   * @param age In ticks, with the partial tick as its fraction.
   * @returns The model's pose, which its next frame overwrites.
   */
  render(age: number, options?: RenderOptions): Pose {
    const manager = this.manager as StopwatchManager<AnimationController>;
    const ticks = Math.floor(age);
    if (this.#isLiving) manager.timeByAge(age);
    else manager.timeByClock(ticks, age - ticks);
    this.model.rig.handlerState.describe(this.facts, ticks);
    return this.model.draw(manager, options);
  }
}
