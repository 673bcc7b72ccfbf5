import { BaseModel } from '../playback/base-model.js';
import { invalidTime } from '../playback/invalid-time.js';
import { AnimatableManager, type AnimatableOptions } from '../playback/manager.js';
import type { GeoModelOptions } from '../playback/rig.js';
import { TICKS_PER_SECOND } from '../units.js';
import type { GeckolibVersion } from '../version.js';
import type { Frame, StopwatchRules } from './frame.js';
import { LastPose } from './last-pose.js';
import type { StopwatchController } from './stopwatch-controller.js';

export interface StopwatchModelOptions extends GeoModelOptions {
  /** How long a channel takes back to rest once nothing animates it: 5 ticks, in GeckoLib 3 one. */
  readonly boneResetTicks?: number;
  /** Throws `missing-bone`, where the default skips a bone that the geometry lacks. */
  readonly crashIfBoneMissing?: boolean;
  readonly playWhilePaused?: boolean;
}

export interface RenderOptions {
  /** Whether the game is paused. */
  readonly paused?: boolean;
}

export interface WallClockRenderOptions extends RenderOptions {
  /** That of an instance's first frame shifts all its times. The default is 0. */
  readonly partialTick?: number;
}

type AnyController = StopwatchController<string>;

/** A manager, with what GeckoLib 3 and 4 remember of its instance between frames. */
export class StopwatchManager<
  Controller extends AnyController,
> extends AnimatableManager<Controller> {
  readonly lastPose: LastPose;
  isFirstFrame = true;
  /** The time of the frame to draw. */
  frameTime = 0;
  /** The last frame time that counted: none does while the game is paused. */
  storedTime = 0;
  /** For version 3: which value of the model's clock it was last drawn at. */
  drawnInInstant = -1;
  #start = Number.NaN;

  constructor(model: BaseModel, id: bigint, options: AnimatableOptions<Controller>) {
    super(model, id, options);
    this.lastPose = new LastPose(model.rig.rest);
  }

  /** The partial tick is a float. */
  timeByAge(age: number): void {
    if (!Number.isFinite(age)) throw invalidTime(age);
    const ticks = Math.floor(age);
    this.frameTime = ticks + Math.fround(age - ticks);
  }

  /** The start includes a partial tick that later frames lack, so the first time is negative. */
  timeByClock(clock: number, partialTick: number): void {
    if (!Number.isFinite(clock + partialTick)) throw invalidTime(clock + partialTick);
    if (Number.isNaN(this.#start)) this.#start = clock + Math.fround(partialTick);
    this.frameTime = clock - this.#start;
  }
}

/** Keeps the one clock that all instances of a model share, and draws their frames. */
export abstract class StopwatchModel<Controller extends AnyController> extends BaseModel {
  /** @internal */
  protected readonly frame: Frame;
  readonly #playsWhilePaused: boolean;
  #lastFrameTime = 0;

  /** @internal */
  protected constructor(
    options: StopwatchModelOptions & { readonly boneResetTicks: number },
    version: GeckolibVersion,
    rules: StopwatchRules,
  ) {
    super(options, version);
    const { boneResetTicks: resetTicks, crashIfBoneMissing = false } = options;
    this.frame = { rig: this.rig, rules, resetTicks, crashIfBoneMissing, now: 0, isFirst: true };
    this.#playsWhilePaused = options.playWhilePaused ?? false;
  }

  /** @internal */
  protected advanceClock(manager: StopwatchManager<Controller>, options?: RenderOptions): void {
    if (options?.paused && !this.#playsWhilePaused) return;
    manager.storedTime = manager.frameTime;
    this.frame.now += manager.frameTime - this.#lastFrameTime;
    this.#lastFrameTime = manager.frameTime;
  }

  /** @internal */
  protected drawControllers(manager: StopwatchManager<Controller>): void {
    const { frame } = this;
    frame.isFirst = manager.isFirstFrame;
    this.rig.queries.lifeTime = frame.now / TICKS_PER_SECOND;
    for (const controller of manager.controllers) {
      controller.process(frame, manager.lastPose);
      controller.announceChanges();
    }
    manager.lastPose.show(frame);
    manager.isFirstFrame = false;
  }
}
