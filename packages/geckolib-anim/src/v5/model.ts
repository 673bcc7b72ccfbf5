import type { Pose } from '../model/pose.js';
import type { Facts } from '../playback/animation-state.js';
import { BaseModel } from '../playback/base-model.js';
import { invalidTime } from '../playback/invalid-time.js';
import { AnimatableManager, type AnimatableOptions } from '../playback/manager.js';
import type { GeoModelOptions } from '../playback/rig.js';
import { TICKS_PER_SECOND } from '../units.js';
import { Clocks } from './clocks.js';
import type { AnimationController } from './controller.js';
import type { Frame } from './frame.js';
import { PoseWriter } from './pose-writer.js';

export type { GeoModelOptions };

export interface RenderOptions {
  /** Replaces the fraction of the time. Exactly 1 is an inventory preview, which takes no time. */
  readonly partialTick?: number;
}

type Manager = AnimatableManager<AnimationController>;

/** A geometry with its animations. One serves all the entities or items of a kind. */
export class GeoModel extends BaseModel {
  /** The last frame as the controllers left it: `pose`, without the bones' own rotations. */
  readonly snapshot: Pose;
  readonly #frame: Frame;

  constructor(options: GeoModelOptions) {
    super(options, '5.5.3');
    this.#frame = { rig: this.rig, clocks: new Clocks(), writer: new PoseWriter(this.rig) };
    this.snapshot = this.#frame.writer.snapshot;
  }

  /**
   * Moves the world's clock between frames. A trigger starts at that clock, and so is already under
   * way in its first frame. Each frame sets the clock too. Until one does, a trigger starts in its
   * first frame.
   */
  setGameTime(gameTime: number, options?: RenderOptions): void {
    this.#frame.clocks.setWorld(Math.floor(gameTime), partialTickOf(gameTime, options));
    this.#frame.clocks.isWorldGiven = true;
  }

  /** @internal */
  get clocks(): Clocks {
    return this.#frame.clocks;
  }

  /** @internal */
  createManager(id: bigint, options: AnimatableOptions<AnimationController>): Manager {
    const manager = new AnimatableManager(this, id, options);
    for (const controller of manager.controllers) controller.join(this.#frame);
    return manager;
  }

  /** @internal For what has no age of its own. */
  drawAtGameTime(manager: Manager, facts: Facts, gameTime: number, options?: RenderOptions): Pose {
    const { clocks } = this;
    this.setGameTime(gameTime, options);
    clocks.age = clocks.world;
    clocks.isPreview = options?.partialTick === 1;
    return this.draw(manager, facts);
  }

  /** @internal There is no last pose: every frame starts from rest. */
  draw({ controllers }: Manager, facts: Facts): Pose {
    const frame = this.#frame;
    this.rig.handlerState.describe(facts, frame.clocks.age);
    this.rig.queries.lifeTime = frame.clocks.age / TICKS_PER_SECOND;
    frame.writer.clear();
    for (const controller of controllers) {
      controller.process(frame);
      controller.announceChanges();
    }
    frame.writer.show();
    return this.pose;
  }
}

export function partialTickOf(ticks: number, options: RenderOptions | undefined): number {
  if (!Number.isFinite(ticks)) throw invalidTime(ticks);
  return Math.fround(options?.partialTick ?? ticks - Math.floor(ticks));
}
