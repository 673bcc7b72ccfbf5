import type { AnimationState } from '../playback/animation-state.js';
import type { ControllerOptions } from '../playback/base-controller.js';
import { isSameChain } from '../playback/raw-animation.js';
import { missingFile } from '../playback/rig.js';
import type { Frame } from '../stopwatch/frame.js';
import { StopwatchController, type QueuedStage } from '../stopwatch/stopwatch-controller.js';
import type { AnimationBuilder } from './animation-builder.js';

export type ControllerState = 'Stopped' | 'Transitioning' | 'Running';

export type PlayState = 'CONTINUE' | 'STOP';

export type AnimationHandler = (state: AnimationState<AnimationController>) => PlayState;

export interface AnimationControllerOptions extends ControllerOptions {
  /** Asked on every frame. The default answers `STOP`. */
  readonly handler?: AnimationHandler;
}

const alwaysStop: AnimationHandler = () => 'STOP';

/** Plays one chain at a time, as GeckoLib 3 does. */
export class AnimationController extends StopwatchController<ControllerState> {
  handler: AnimationHandler;

  constructor(options: AnimationControllerOptions = {}) {
    super(options, 'base_controller');
    this.handler = options.handler ?? alwaysStop;
  }

  get state(): ControllerState {
    if (this.phase === 'STOPPED') return 'Stopped';
    return this.phase === 'RUNNING' ? 'Running' : 'Transitioning';
  }

  /**
   * Does nothing for the chain that it has already, even a finished one, until `markNeedsReload`.
   * A chain with an unknown name is refused, and the old one plays on.
   */
  setAnimation(chain: AnimationBuilder | null): void {
    const { rig } = this;
    if (!chain || chain.stages.length === 0) this.phase = 'STOPPED';
    else if (rig && (this.isStale || !isSameChain(chain, this.chain))) {
      const stages = chain.stages.flatMap((stage) => {
        if (!rig.animations) throw missingFile(stage);
        const clip = rig.findClip(stage);
        // The loop type leaks to every instance, and stays even if the chain is refused.
        if (clip && stage.loop) clip.loop = stage.loop;
        return clip ? [{ clip, loop: clip.loop }] : [];
      });
      if (stages.length === chain.stages.length) this.startChain(chain, stages);
    }
  }

  /** Lets the next `setAnimation` start the same chain again. */
  markNeedsReload(): void {
    this.isStale = true;
  }

  /** Forgets which chain it has. The animation plays on. */
  clearAnimationCache(): void {
    this.chain = undefined;
  }

  /** @internal */
  protected decide(): boolean {
    return this.handler(this.rig!.handlerState.for(this)) !== 'STOP';
  }

  /** @internal */
  protected wakeWithoutStage(): void {}

  /** @internal */
  protected endStage({ clip }: QueuedStage, frame: Frame): boolean {
    this.forgetMarkers();
    if (clip.loop === 'loop') {
      this.stopwatch.restart(frame);
    } else if (this.queue.length === 0) {
      this.phase = 'STOPPED';
    } else {
      // The rewind waits for the next frame, so this one shows the next stage at the old time.
      this.phase = 'TRANSITIONING';
      this.stopwatch.isRewindPending = true;
      this.stage = this.transitionTicks === 0 ? this.queue.pop() : this.queue.at(-1);
    }
    return this.phase !== 'STOPPED';
  }
}
