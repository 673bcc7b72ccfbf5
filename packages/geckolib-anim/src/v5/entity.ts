import type { Pose } from '../model/pose.js';
import { blockEntityId } from '../playback/block-position.js';
import {
  TriggerableEntity,
  type GeoBlockEntityOptions,
  type GeoEntityOptions,
} from '../triggers/entity.js';
import type { AnimationController } from './controller.js';
import { partialTickOf, type GeoModel, type RenderOptions } from './model.js';

export interface EntityRenderOptions extends RenderOptions {
  /** The world's time in whole ticks, by which triggers are timed. The default is its own age. */
  readonly gameTime?: number;
}

export class GeoEntity extends TriggerableEntity<AnimationController, GeoModel> {
  constructor(model: GeoModel, options: GeoEntityOptions<AnimationController>) {
    const id = BigInt(options.id ?? model.rig.nextEntityId());
    super(model, model.createManager(id, options));
  }

  /**
   * Computes a frame. Nothing advances between frames.
   * @param age In ticks, with the partial tick as its fraction.
   * @returns The model's pose, which its next frame overwrites.
   */
  render(age: number, options?: EntityRenderOptions): Pose {
    const { clocks } = this.model;
    const ticks = Math.floor(age);
    const partialTick = partialTickOf(age, options);
    clocks.setWorld(options?.gameTime ?? ticks, partialTick);
    clocks.isWorldGiven = options?.gameTime !== undefined;
    clocks.age = Math.fround(Math.fround(ticks) + partialTick);
    clocks.isPreview = partialTick === 1;
    return this.model.draw(this.manager, this.facts);
  }
}

/** It is timed like an item, by the world's clock. */
export class GeoBlockEntity extends TriggerableEntity<AnimationController, GeoModel> {
  constructor(model: GeoModel, options: GeoBlockEntityOptions<AnimationController>) {
    const id = BigInt(blockEntityId(options.position));
    super(model, model.createManager(id, options), options.position);
  }

  /** @param gameTime In ticks, with the partial tick as its fraction. */
  render(gameTime: number, options?: RenderOptions): Pose {
    return this.model.drawAtGameTime(this.manager, this.facts, gameTime, options);
  }
}
