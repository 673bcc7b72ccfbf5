import type { Easing } from '../easing/easings.js';
import { EPSILON_SECONDS } from '../files/second-channel.js';
import type { Sampler } from '../sampling/sampler.js';
import { MarkerRange, type FireMarker } from './markers.js';
import { Point } from './point.js';
import type { Segment, Span, Timeline } from './timeline.js';

export const NOT_STARTED = -1;
export const PLAYED_OUT = -2;

/** What a playhead needs of its controller. */
export interface Driver {
  readonly sampler: Sampler;
  override: Easing | undefined;
  readonly fire: FireMarker;
}

/** Where a controller is on its timeline, and how that moves. All times are seconds. */
export class Playhead {
  timeline: Timeline | undefined;
  time: number = NOT_STARTED;
  /** This frame's step. */
  step = 0;
  point: Point | undefined;
  /** What a blend starts from. */
  fromPoint: Point | undefined;
  readonly #before = { time: 0 };
  readonly #markers = new MarkerRange();

  get isDrawing(): boolean {
    return this.point !== undefined && this.timeline !== undefined && this.time >= 0;
  }

  /** Begins a frame. */
  addStep(): void {
    this.#before.time = this.time;
    if (!this.timeline) this.time = NOT_STARTED;
    else if (!(this.time < 0)) this.time = clamp(this.time + this.step, this.timeline.total);
  }

  /** Starts at the time that is set, which a trigger puts after 0. */
  start(timeline: Timeline, driver: Driver): void {
    this.#relocate(timeline, driver);
    if (this.time > 0) this.#fireBetween(0, this.time, timeline, driver);
  }

  /** Follows the step with the point, the loop type and the markers. */
  move(driver: Driver): void {
    const { timeline, point, step } = this;
    if (!point || !timeline || step === 0) return;
    if (this.time < 0) {
      if (this.time === PLAYED_OUT ? !(step < 0) : !(step > 0)) return;
      this.time = this.time === PLAYED_OUT ? timeline.total : 0;
    }
    const before = this.#before.time;
    const { time } = this;
    const left = timeline.segmentAt(this.#before).owner;
    const entered = timeline.segmentAt(this).owner;
    if (left !== entered) this.fromPoint = undefined;

    if (left !== entered || time >= entered.end) {
      if (step > 0 && point.loop !== 'play_once') return this.#repeat(left, timeline, driver);
      if (before < entered.end && time < timeline.lastEnd) {
        this.fromPoint =
          before < time ? point.copy() : this.#pointAt(entered.end, timeline, driver);
      }
    }
    if (timeline.hasMarkers) this.#fireBetween(before, time, timeline, driver);
    if (this.#wasSwitched) return;
    this.#relocate(timeline, driver);
    if (step > 0 && this.time >= timeline.total) this.time = PLAYED_OUT;
    else if (step < 0 && this.time === 0) this.time = NOT_STARTED;
  }

  /** Whether a marker's listener has set another chain, which a new point would keep from starting. */
  get #wasSwitched(): boolean {
    return this.point === undefined;
  }

  /** Loops or holds the animation that the time has run out of. */
  #repeat({ start, end }: Span, timeline: Timeline, driver: Driver): void {
    const overshot = this.time;
    const time = this.point?.loop === 'loop' ? start + (overshot - end) : end;
    this.time = time;
    if (timeline.hasMarkers) this.#fireBetween(this.#before.time, end, timeline, driver);
    if (this.#wasSwitched) return;
    this.#relocate(timeline, driver);
    this.fromPoint = undefined;
    if (time > start && time < end && time < overshot)
      this.#fireBetween(start, time, timeline, driver);
  }

  #relocate(timeline: Timeline, driver: Driver): void {
    const { sampler } = driver;
    const { point } = this;
    const { kind, owner } = timeline.segmentAt(this);
    const unclamped = secondsInOwner(kind, owner, this.time, timeline);
    sampler.time = clamp(unclamped, owner.clip.animation.lengthSeconds);

    if (point?.clip !== owner.clip) {
      this.point = renew(new Point(owner.clip), owner, driver);
    } else if (timeline.total - (owner.start + point.seconds) < owner.start + point.seconds) {
      // In the second half of the timeline every frame has a new point, with its owner's loop type.
      const isShared = point.cursors === this.fromPoint?.cursors;
      this.point = renew(isShared ? new Point(owner.clip) : point, owner, driver);
    } else if (!(Math.abs(unclamped - point.seconds) < EPSILON_SECONDS)) {
      point.seek(sampler);
    }
  }

  #pointAt(time: number, timeline: Timeline, driver: Driver): Point {
    const { kind, owner } = timeline.segmentAt({ time });
    const seconds = secondsInOwner(kind, owner, time, timeline);
    driver.sampler.time = clamp(seconds, owner.clip.animation.lengthSeconds);
    return renew(new Point(owner.clip), owner, driver);
  }

  #fireBetween(from: number, to: number, timeline: Timeline, { fire }: Driver): void {
    this.#markers.from = from;
    this.#markers.to = to;
    this.#markers.fire(timeline, fire);
  }
}

/** During a blend the game takes a time on the timeline for a time in the animation. */
function secondsInOwner(
  kind: Segment['kind'],
  owner: Span,
  time: number,
  timeline: Timeline,
): number {
  if (kind === 'animation') return time - owner.start;
  return kind === 'lead-in' ? owner.start - timeline.blendSeconds : owner.end;
}

function renew(point: Point, { loop }: Span, { sampler, override }: Driver): Point {
  point.loop = loop;
  point.override = override;
  point.seekAnew(sampler);
  return point;
}

function clamp(time: number, most: number): number {
  return time < 0 ? 0 : Math.min(time, most);
}
