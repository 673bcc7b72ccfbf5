import type { Pose } from '../model/pose.js';
import { StopwatchModel } from '../stopwatch/stopwatch-model.js';
import type {
  RenderOptions,
  StopwatchManager,
  StopwatchModelOptions,
} from '../stopwatch/stopwatch-model.js';
import type { AnimationController } from './controller.js';
import { STOPWATCH_RULES, type Geckolib4Version } from './rules.js';

export interface GeoModelOptions extends StopwatchModelOptions {
  /** The default is the version that loaded the animations. */
  readonly version?: Geckolib4Version;
}

/** A geometry with its animations. One serves all the entities or items of a kind. */
export class GeoModel extends StopwatchModel<AnimationController> {
  declare readonly version: Geckolib4Version;
  #lastDrawnId: bigint | undefined;

  constructor(options: GeoModelOptions) {
    const { boneResetTicks = 5, animations } = options;
    const { version = animations?.version === '4.8.4' ? '4.8.4' : '4.9.2' } = options;
    super({ ...options, boneResetTicks }, version, STOPWATCH_RULES);
  }

  /** @internal */
  draw(manager: StopwatchManager<AnimationController>, options?: RenderOptions): Pose {
    const isRedraw = !manager.isFirstFrame && manager.frameTime === manager.storedTime;
    if (isRedraw && manager.id === this.#lastDrawnId) return this.pose;
    this.#lastDrawnId = manager.id;
    this.advanceClock(manager, options);
    this.drawControllers(manager);
    return this.pose;
  }
}
