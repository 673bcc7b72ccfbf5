import type { Pose } from '../model/pose.js';
import type { StopwatchRules } from '../stopwatch/frame.js';
import { StopwatchModel } from '../stopwatch/stopwatch-model.js';
import type {
  RenderOptions,
  StopwatchManager,
  StopwatchModelOptions,
} from '../stopwatch/stopwatch-model.js';
import type { AnimationController } from './controller.js';

export type GeoModelOptions = StopwatchModelOptions;

const STOPWATCH_RULES: StopwatchRules = {
  takesOneStagePerInstant: false,
  blendingNeedsEveryBone: true,
  firesMarkersEarlyByTransition: false,
  needsEveryListenerOrNone: true,
  roundsReturnStart: true,
  allowsInstantReturn: false,
  skipsFullTurns: false,
};

/** A geometry with its animations. One serves all the entities or items of a kind. */
export class GeoModel extends StopwatchModel<AnimationController> {
  /** Counts the values that the clock has taken. An instance is drawn once for each. */
  #instant = 0;

  constructor(options: GeoModelOptions) {
    super({ ...options, boneResetTicks: options.boneResetTicks ?? 1 }, '3.1.40', STOPWATCH_RULES);
  }

  /** @internal */
  draw(manager: StopwatchManager<AnimationController>, options?: RenderOptions): Pose {
    const before = this.frame.now;
    this.advanceClock(manager, options);
    if (this.frame.now !== before) this.#instant++;
    if (manager.drawnInInstant === this.#instant) return this.pose;
    manager.drawnInInstant = this.#instant;
    this.drawControllers(manager);
    return this.pose;
  }
}
