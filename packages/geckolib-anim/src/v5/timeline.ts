import { ModspecError } from '@modspec/core';
import type { LoopType } from '../files/animation.js';
import type { RawAnimation } from '../playback/raw-animation.js';
import type { Rig } from '../playback/rig.js';
import type { Clip } from '../sampling/clip.js';
import { TICKS_PER_SECOND } from '../units.js';

/** Where one animation of a chain lies, in seconds. */
export interface Span {
  readonly start: number;
  readonly end: number;
  readonly clip: Clip;
  readonly loop: LoopType;
}

export interface Segment {
  readonly kind: 'lead-in' | 'animation' | 'fade-out';
  readonly start: number;
  readonly end: number;
  /** The animation that it is, leads into or fades out of. */
  readonly owner: Span;
}

/** A time on a timeline. It is passed in an object, as a bare double may be allocated. */
export interface Moment {
  readonly time: number;
}

/** A chain, laid out in time. */
export class Timeline {
  readonly spans: readonly Span[];
  readonly segments: readonly Segment[];
  readonly total: number;
  /** The end of the last animation, before the fade-out. */
  readonly lastEnd: number;
  /** What a blend's progress is measured against. Rounding often makes it a tick too long. */
  readonly blendSeconds: number;
  readonly hasMarkers: boolean;

  private constructor(segments: readonly Segment[], blendLength: number) {
    this.segments = segments;
    this.spans = segments.filter(({ kind }) => kind === 'animation').map(({ owner }) => owner);
    this.hasMarkers = this.spans.some(({ clip }) => clip.hasMarkers);
    this.total = segments.at(-1)!.end;
    this.lastEnd = segments.at(-1)!.owner.end;
    this.blendSeconds = Math.ceil(blendLength * TICKS_PER_SECOND) / TICKS_PER_SECOND;
  }

  /** Unknown animations are left out. Undefined if none is left. */
  static layOut({ stages }: RawAnimation, transitionTicks: number, rig: Rig): Timeline | undefined {
    const blendLength = Math.fround(transitionTicks / TICKS_PER_SECOND);
    const hasBlends = blendLength > 0;
    const segments: Segment[] = [];
    let time = 0;
    for (const stage of stages) {
      const clip = rig.findClip(stage);
      if (!clip) continue;
      const start = hasBlends ? time + blendLength : time;
      const end = start + clip.animation.lengthSeconds;
      const owner = { start, end, clip, loop: stage.loop ?? clip.loop };
      if (hasBlends) segments.push({ kind: 'lead-in', start: time, end: start, owner });
      segments.push({ kind: 'animation', start, end, owner });
      time = end;
    }
    const owner = segments.at(-1)?.owner;
    if (!owner && hasBlends) {
      const reason = `The chain of "${stages[0]?.name}" has no known animation, which with a transition crashes the game.`;
      throw new ModspecError('empty-timeline', reason, {
        hint: 'Check the names, and that the file loads.',
      });
    }
    if (!owner) return undefined;
    if (hasBlends) segments.push({ kind: 'fade-out', start: time, end: time + blendLength, owner });
    return new Timeline(segments, blendLength);
  }

  /** The first that ends after the time, or else the last. */
  segmentAt({ time }: Moment): Segment {
    const { segments } = this;
    let index = 0;
    while (index < segments.length - 1 && !(segments[index]!.end > time)) index++;
    return segments[index]!;
  }
}
