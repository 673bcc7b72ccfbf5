import { ModspecError } from '@modspec/core';
import type { Animation, LoopType } from '../files/animation.js';
import { BaseController } from '../playback/base-controller.js';
import type { Chain } from '../playback/raw-animation.js';
import type { Clip } from '../sampling/clip.js';
import { TICKS_PER_SECOND } from '../units.js';
import { BlendSource } from './blend-source.js';
import type { Frame } from './frame.js';
import type { LastPose } from './last-pose.js';
import { MarkerLog } from './marker-log.js';
import { Stopwatch } from './stopwatch.js';

export type Phase = 'STOPPED' | 'TRANSITIONING' | 'RUNNING' | 'PAUSED';

export interface QueuedStage {
  readonly clip: Clip;
  readonly loop: LoopType;
}

/** The frame of a controller in GeckoLib 3 and 4. Each version fills in how it decides and ends. */
export abstract class StopwatchController<State> extends BaseController<State> {
  /** @internal */
  protected phase: Phase = 'STOPPED';
  /** @internal */
  protected chain: Chain | undefined;
  /** @internal The stages to come, the next one last. */
  protected queue: QueuedStage[] = [];
  /** @internal */
  protected stage: QueuedStage | undefined;
  /** @internal The next chain is set even if it equals the current one. */
  protected isStale = false;
  /** @internal A start is under way. */
  protected isFresh = false;
  /** @internal A frame has ended without output, and no start has followed. */
  protected isHalted = false;
  /** @internal */
  protected readonly stopwatch = new Stopwatch();
  readonly #markers = new MarkerLog();
  #blendSource: BlendSource | undefined;
  #stageTakenAt = -1;

  get currentAnimation(): Animation | undefined {
    return this.stage?.clip.animation;
  }

  /** The tick of the animation, or of the transition, in the last frame. */
  get animationTick(): number {
    return this.stopwatch.tick;
  }

  /** @internal Asks the handler, or a trigger, whether to go on. */
  protected abstract decide(): boolean;

  /** @internal Called once the time has run past the current stage. Gives whether to draw. */
  protected abstract endStage(stage: QueuedStage, frame: Frame): boolean;

  /** @internal Called when a start resumes a controller that has no stage. */
  protected abstract wakeWithoutStage(): void;

  /** @internal */
  process(frame: Frame, lastPose: LastPose): void {
    const { stopwatch } = this;
    stopwatch.read(frame, this, this.phase === 'STOPPED');
    if (this.phase === 'TRANSITIONING' && stopwatch.tick >= this.transitionTicks) {
      this.phase = 'RUNNING';
      stopwatch.restart(frame);
    }
    if (!this.decide() || (!this.stage && this.queue.length === 0)) {
      this.phase = 'STOPPED';
      this.isHalted = true;
      return;
    }
    this.#wake(frame);
    frame.rig.sampler.override = this.override;
    frame.rig.queries.controllerSpeed = this.speed;
    if (this.phase === 'RUNNING') this.#run(frame, lastPose);
    else if (this.phase === 'TRANSITIONING') this.#transition(frame, lastPose);
  }

  /** @internal */
  protected startChain(chain: Chain, stages: QueuedStage[]): void {
    this.chain = chain;
    this.queue = stages.reverse();
    this.isStale = false;
    this.requestStart();
  }

  /** @internal */
  protected requestStart(): void {
    this.phase = 'TRANSITIONING';
    this.stopwatch.isRewindPending = true;
    this.isFresh = true;
  }

  /** @internal */
  protected forgetMarkers(): void {
    this.#markers.forget();
  }

  #wake(frame: Frame): void {
    if (this.isFresh && (this.stopwatch.isRewindPending || this.isHalted)) {
      this.isHalted = false;
      this.stopwatch.read(frame, this, this.phase === 'STOPPED');
      if (!this.stage) this.wakeWithoutStage();
    } else if (!this.stage) {
      this.phase = 'TRANSITIONING';
      this.isFresh = true;
      this.isStale = false;
      this.stopwatch.restart(frame);
    } else if (this.phase !== 'TRANSITIONING') {
      this.phase = 'RUNNING';
    }
  }

  #transition(frame: Frame, lastPose: LastPose): void {
    const { rig, rules } = frame;
    const { tick } = this.stopwatch;
    const blendSource = (this.#blendSource ??= new BlendSource(rig));
    const hasTakenOne = rules.takesOneStagePerInstant && this.#stageTakenAt === frame.now;
    if ((tick === 0 || frame.isFirst) && !hasTakenOne) {
      this.#stageTakenAt = frame.now;
      this.isFresh = false;
      this.stage = this.queue.pop();
      this.#markers.forget();
      if (this.stage) blendSource.capture(this.stage.clip, lastPose, rig);
    }
    if (!this.stage) return;
    if (rules.blendingNeedsEveryBone) requireBones(frame, this.stage.clip);
    rig.queries.animTime = 0;
    rig.publishQueries();
    rig.sampler.tween.progress = tick >= this.transitionTicks ? 1 : tick / this.transitionTicks;
    blendSource.blendInto(this.stage.clip, lastPose, rig);
  }

  #run(frame: Frame, lastPose: LastPose): void {
    if (!this.stage) throw noCurrentAnimation(this.name);
    const hasEnded = this.stopwatch.tick >= this.stage.clip.animation.lengthTicks;
    if (hasEnded && !this.endStage(this.stage, frame)) return;

    const { rig, rules } = frame;
    const { clip } = this.stage;
    const { tick } = this.stopwatch;
    requireBones(frame, clip);
    rig.sampler.time = tick;
    rig.queries.animTime = tick / TICKS_PER_SECOND;
    rig.publishQueries();
    lastPose.sample(clip, rig);
    if (!clip.hasMarkers) return;
    this.#markers.tick = rules.firesMarkersEarlyByTransition ? tick + this.transitionTicks : tick;
    this.#markers.fire(this, clip.animation, rules);
  }
}

function requireBones({ crashIfBoneMissing }: Frame, { missingBone, animation }: Clip): void {
  if (!crashIfBoneMissing || missingBone === undefined) return;
  const reason = `"${animation.name}" animates the bone "${missingBone}", which the model lacks.`;
  throw new ModspecError('missing-bone', reason, { hint: 'Bone names are case-sensitive.' });
}

function noCurrentAnimation(controller: string): ModspecError {
  const reason = `Controller "${controller}" is running without an animation.`;
  const hint = 'Set the animation from its handler, or give it a transition.';
  return new ModspecError('no-current-animation', reason, { hint });
}
