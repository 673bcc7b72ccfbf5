import type { AnimationState } from '../playback/animation-state.js';
import type { ControllerOptions } from '../playback/base-controller.js';
import { isSameChain, type RawAnimation } from '../playback/raw-animation.js';
import { missingFile, type Rig } from '../playback/rig.js';
import type { Frame } from '../stopwatch/frame.js';
import { StopwatchController, type QueuedStage } from '../stopwatch/stopwatch-controller.js';
import { ignored, type TriggerResult } from '../triggers/result.js';
import { explainUnplayable } from '../triggers/routing.js';
import { rulesOf } from './rules.js';

export type ControllerState = 'STOPPED' | 'TRANSITIONING' | 'RUNNING' | 'PAUSED';

export type PlayState = 'CONTINUE' | 'STOP';

export type AnimationHandler = (state: AnimationState<AnimationController>) => PlayState;

export interface AnimationControllerOptions extends ControllerOptions {
  /** Asked on every frame, unless a trigger plays. The default answers `STOP`. */
  readonly handler?: AnimationHandler;
  /** Asks the handler during a trigger too. Its `STOP` then ends the trigger. */
  readonly receiveTriggeredAnimations?: boolean;
}

const alwaysStop: AnimationHandler = () => 'STOP';

/** Plays one chain at a time, as GeckoLib 4 does. */
export class AnimationController extends StopwatchController<ControllerState> {
  handler: AnimationHandler;
  receiveTriggeredAnimations: boolean;
  readonly #triggerableAnims = new Map<string, RawAnimation>();
  #trigger: RawAnimation | undefined;
  #hasHadFrame = false;

  constructor(options: AnimationControllerOptions = {}) {
    super(options, 'base_controller');
    this.handler = options.handler ?? alwaysStop;
    this.receiveTriggeredAnimations = options.receiveTriggeredAnimations ?? false;
    this.isHalted = true;
  }

  get state(): ControllerState {
    return this.phase;
  }

  get hasAnimationFinished(): boolean {
    return this.chain !== undefined && this.phase === 'STOPPED';
  }

  get isPlayingTriggeredAnimation(): boolean {
    return this.#trigger !== undefined && !this.hasAnimationFinished;
  }

  get triggerableAnims(): ReadonlyMap<string, RawAnimation> {
    return this.#triggerableAnims;
  }

  triggerableAnim(name: string, chain: RawAnimation): this {
    this.#triggerableAnims.set(name, chain);
    return this;
  }

  /**
   * Does nothing for the chain that it has already, even a finished one, until
   * `forceAnimationReset`. A call before the controller's first frame is lost.
   */
  setAnimation(chain: RawAnimation | null): void {
    if (!chain || chain.stages.length === 0) return this.stop();
    if (!this.isStale && isSameChain(chain, this.chain)) return;
    const stages = this.#hasHadFrame ? findStages(chain, this.rig!) : undefined;
    if (stages) this.startChain(chain, stages);
    else this.stop();
  }

  /** It lasts only until the handler next answers `CONTINUE`. */
  stop(): void {
    this.phase = 'STOPPED';
  }

  /** Lets the next `setAnimation` start the same chain again. */
  forceAnimationReset(): void {
    this.isStale = true;
  }

  /** @internal */
  startTrigger(chain: RawAnimation): TriggerResult {
    const { refusesChainWithUnknownName } = rulesOf(this.rig!);
    const result =
      explainUnplayable(this, chain, this.rig, refusesChainWithUnknownName) ?? this.#foresee(chain);
    this.#trigger = chain;
    if (this.phase === 'STOPPED') this.requestStart();
    return result;
  }

  /** @internal */
  stopTrigger(chain: RawAnimation | undefined): boolean {
    if (!this.#trigger || (chain && chain !== this.#trigger)) return false;
    if (this.chain === this.#trigger) this.chain = this.stage = undefined;
    this.#trigger = undefined;
    this.isStale = true;
    return true;
  }

  /** @internal */
  protected decide(): boolean {
    this.#hasHadFrame = true;
    if (this.#trigger) {
      if (this.chain !== this.#trigger) this.stage = undefined;
      this.setAnimation(this.#trigger);
      if (!this.hasAnimationFinished && (!this.receiveTriggeredAnimations || this.#ask()))
        return true;
      this.#trigger = undefined;
      this.isStale = true;
    }
    return this.#ask();
  }

  /** @internal */
  protected wakeWithoutStage(): void {
    this.phase = 'TRANSITIONING';
  }

  /** @internal */
  protected endStage({ loop }: QueuedStage, frame: Frame): boolean {
    if (loop === 'hold_on_last_frame') {
      this.phase = 'PAUSED';
      return true;
    }
    this.forgetMarkers();
    if (loop === 'play_once') {
      // The last keyframe is never shown.
      if (this.queue.length === 0) {
        this.phase = 'STOPPED';
        return false;
      }
      // No new blend source is taken, so the transition starts from the pose before the chain.
      this.phase = 'TRANSITIONING';
      this.stage = this.queue.pop();
    }
    this.stopwatch.restart(frame);
    return true;
  }

  #ask(): boolean {
    return this.handler(this.rig!.handlerState.for(this)) !== 'STOP';
  }

  /** A trigger goes through `setAnimation`, which ignores a chain that equals the current one. */
  #foresee(chain: RawAnimation): TriggerResult {
    const { name } = this;
    if (this.isStale || !isSameChain(chain, this.chain))
      return { outcome: 'reached', controller: name };
    const isStopped = this.phase === 'STOPPED';
    // Restarting a transition takes the next stage, and there may be none left.
    const hasNothingLeft = isStopped && this.transitionTicks > 0 && this.queue.length === 0;
    if (chain !== this.chain || hasNothingLeft) {
      const message = 'The controller has an equal chain already, which swallows the trigger.';
      return ignored('equals-current-chain', `${message} Call forceAnimationReset first.`, name);
    }
    if (isStopped) return { outcome: 'reached', controller: name };
    return ignored('already-playing', 'It is playing, and does not restart. Stop it first.', name);
  }
}

/** Undefined if the game refuses the chain. */
function findStages({ stages }: RawAnimation, rig: Rig): QueuedStage[] | undefined {
  const rules = rulesOf(rig);
  const found: QueuedStage[] = [];
  for (const stage of stages) {
    const clip = rig.findClip(stage);
    if (clip) found.push({ clip, loop: stage.loop ?? clip.animation.loop });
    else if (!rig.animations && rules.throwsWithoutFile) throw missingFile(stage);
    else if (!rig.animations || rules.refusesChainWithUnknownName) return undefined;
  }
  return found;
}
