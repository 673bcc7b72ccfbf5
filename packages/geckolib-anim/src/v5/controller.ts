import { ModspecError } from '@modspec/core';
import type { Animation } from '../files/animation.js';
import { EPSILON_SECONDS } from '../files/second-channel.js';
import type { AnimationState } from '../playback/animation-state.js';
import { BaseController, type ControllerOptions } from '../playback/base-controller.js';
import type { RawAnimation } from '../playback/raw-animation.js';
import type { TriggerResult } from '../triggers/result.js';
import { explainUnplayable } from '../triggers/routing.js';
import { TICKS_PER_SECOND } from '../units.js';
import { ticksAhead } from './clocks.js';
import type { Frame } from './frame.js';
import { NOT_STARTED, Playhead, type Driver } from './playhead.js';
import { Timeline } from './timeline.js';

export type PlayState = 'CONTINUE' | 'PAUSE' | 'STOP';

export type AnimationHandler = (state: AnimationState<AnimationController>) => PlayState;

export interface AnimationControllerOptions extends ControllerOptions {
  /** Asked on every frame without a trigger, even an ended one. The default answers `STOP`. */
  readonly handler?: AnimationHandler;
  /** Asks the handler during a trigger too. */
  readonly receiveTriggeredAnimations?: boolean;
  /** Adds to what earlier controllers wrote, instead of replacing it. */
  readonly additiveAnimations?: boolean;
}

const alwaysStop: AnimationHandler = () => 'STOP';

/** Plays one chain at a time on a timeline, as GeckoLib 5 does. */
export class AnimationController extends BaseController<PlayState> {
  handler: AnimationHandler;
  receiveTriggeredAnimations: boolean;
  additiveAnimations: boolean;
  readonly #triggerableAnims = new Map<string, RawAnimation>();
  readonly #playhead = new Playhead();
  #frame: Frame | undefined;
  #driver: Driver | undefined;
  #answer: PlayState = 'STOP';
  #chain: RawAnimation | undefined;
  #lastAge = 0;
  /** The world's clock in its last frame. Before the first, no time lies after it. */
  #lastWorld = Infinity;
  /** The world's clock at the trigger. It does not go away when the animation ends. */
  #triggeredAt: number | undefined;

  constructor(options: AnimationControllerOptions = {}) {
    super(options, 'Default');
    this.handler = options.handler ?? alwaysStop;
    this.receiveTriggeredAnimations = options.receiveTriggeredAnimations ?? false;
    this.additiveAnimations = options.additiveAnimations ?? false;
  }

  /** The handler's last answer. */
  get state(): PlayState {
    return this.#answer;
  }

  get currentAnimation(): Animation | undefined {
    return this.#playhead.point?.clip.animation;
  }

  /** Seconds into the whole chain, with its blends: -1 before the start, and -2 once played out. */
  get timelineTime(): number {
    return this.#playhead.time;
  }

  /** Seconds into the current animation. */
  get animationTime(): number {
    return this.#playhead.point?.seconds ?? 0;
  }

  /** `animationTime` in ticks. */
  get animationTick(): number {
    return this.animationTime * TICKS_PER_SECOND;
  }

  get isTransitioning(): boolean {
    const { timeline, time } = this.#playhead;
    return timeline !== undefined && time >= 0 && timeline.segmentAt({ time }).kind !== 'animation';
  }

  /** As in the game, it is false again once the timeline has played out. */
  get hasAnimationFinished(): boolean {
    const { timeline, time, point } = this.#playhead;
    if (!timeline || !point || !(time >= timeline.lastEnd)) return false;
    return Math.abs(point.seconds - point.clip.animation.lengthSeconds) < EPSILON_SECONDS;
  }

  get isPlayingTriggeredAnimation(): boolean {
    return this.#triggeredAt !== undefined && this.#playhead.isDrawing;
  }

  get triggerableAnims(): ReadonlyMap<string, RawAnimation> {
    return this.#triggerableAnims;
  }

  triggerableAnim(name: string, chain: RawAnimation): this {
    this.#triggerableAnims.set(name, chain);
    return this;
  }

  /** Does nothing for the chain that it has already, even a finished one, until `reset`. */
  setAnimation(chain: RawAnimation | null): void {
    if (chain && chain.stages.length > 0 && !chain.equals(this.#chain)) this.#switchTo(chain);
  }

  reset(): void {
    const playhead = this.#playhead;
    this.#answer = 'STOP';
    this.#chain = this.#triggeredAt = undefined;
    playhead.timeline = playhead.point = playhead.fromPoint = undefined;
    playhead.time = 0;
  }

  setTimelineTime(seconds: number): void {
    this.#playhead.time = seconds;
  }

  /** @throws ModspecError `negative-time` */
  setAnimationTime(seconds: number): void {
    if (seconds < 0)
      throw new ModspecError('negative-time', `An animation has no time ${seconds}.`);
    const playhead = this.#playhead;
    const { timeline, point } = playhead;
    if (!timeline || !playhead.isDrawing) {
      playhead.time = seconds + Math.fround(this.transitionTicks / TICKS_PER_SECOND);
      return;
    }
    const { owner } = timeline.segmentAt(playhead);
    const { start, end } =
      owner.clip === point?.clip ? owner : timeline.segmentAt({ time: 0 }).owner;
    playhead.time = Math.min(start + seconds, end);
  }

  /** @internal */
  join(frame: Frame): void {
    this.#frame = frame;
    this.#driver = {
      sampler: frame.rig.sampler,
      override: undefined,
      fire: (event, marker, animation) => {
        const { animationTime: seconds, animationTick: tick } = this;
        this.emitMarker(event, { marker, animation, tick, seconds });
      },
    };
  }

  /** @internal */
  startTrigger(chain: RawAnimation): TriggerResult {
    this.#switchTo(chain);
    const { clocks } = this.#frame!;
    this.#triggeredAt = clocks.isWorldGiven ? clocks.world : this.#lastWorld;
    this.#answer = 'CONTINUE';
    return (
      explainUnplayable(this, chain, this.rig) ?? { outcome: 'reached', controller: this.name }
    );
  }

  /** @internal */
  stopTrigger(chain: RawAnimation | undefined): boolean {
    if (this.#triggeredAt === undefined || (chain && !chain.equals(this.#chain))) return false;
    this.#triggeredAt = undefined;
    const playhead = this.#playhead;
    if (playhead.timeline && playhead.point && this.#chain) {
      playhead.time = playhead.timeline.lastEnd;
      playhead.point.loop = 'play_once';
    } else {
      this.reset();
    }
    return true;
  }

  /** @internal */
  process(frame: Frame): void {
    const { rig, clocks, writer } = frame;
    const playhead = this.#playhead;
    const earlierAnswer = this.#answer;
    const isStill = earlierAnswer === 'PAUSE' || clocks.isPreview;
    playhead.step = isStill
      ? 0
      : (ticksAhead(clocks.age, this.#lastAge) / TICKS_PER_SECOND) * this.speed;
    if (!clocks.isPreview) this.#lastAge = clocks.age;
    this.#lastWorld = clocks.world;
    playhead.addStep();

    if (this.#triggeredAt === undefined || this.receiveTriggeredAnimations) {
      this.#answer = this.handler(rig.handlerState.for(this));
    }
    const driver = this.#driver!;
    driver.override = this.override;
    if (this.#answer !== 'STOP' && !playhead.point) this.#start(frame, driver);
    else if (this.#answer !== 'STOP' || earlierAnswer === 'STOP') playhead.move(driver);
    else if (playhead.time >= 0) playhead.time = playhead.timeline?.lastEnd ?? NOT_STARTED;

    if (!playhead.isDrawing) return;
    rig.queries.animTime = playhead.point!.seconds;
    rig.queries.controllerSpeed = this.speed;
    rig.publishQueries();
    writer.write(playhead, this.override, this.additiveAnimations);
  }

  #switchTo(chain: RawAnimation): void {
    const playhead = this.#playhead;
    this.#chain = chain;
    this.#triggeredAt = undefined;
    playhead.fromPoint = playhead.time > 0 ? playhead.point : undefined;
    playhead.point = undefined;
  }

  #start({ rig, clocks }: Frame, driver: Driver): void {
    if (!this.#chain) return;
    const playhead = this.#playhead;
    playhead.timeline = Timeline.layOut(this.#chain, this.transitionTicks, rig);
    if (!playhead.timeline) return;
    const triggeredAt = this.#triggeredAt;
    playhead.time =
      triggeredAt === undefined
        ? 0
        : (ticksAhead(clocks.world, triggeredAt) / TICKS_PER_SECOND) * this.speed;
    playhead.start(playhead.timeline, driver);
  }
}
