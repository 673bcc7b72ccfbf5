// GeckoLib 3 and 4 share a design: each controller times its stage with a stopwatch.
import type { Rig } from '../playback/rig.js';

/** Where 3 and 4 differ in small ways. Larger differences are methods of their controllers. */
export interface StopwatchRules {
  readonly takesOneStagePerInstant: boolean;
  readonly blendingNeedsEveryBone: boolean;
  readonly firesMarkersEarlyByTransition: boolean;
  readonly needsEveryListenerOrNone: boolean;
  readonly roundsReturnStart: boolean;
  readonly allowsInstantReturn: boolean;
  readonly skipsFullTurns: boolean;
}

/** The frame that is being computed. A model has one, and reuses it. */
export interface Frame {
  readonly rig: Rig;
  readonly rules: StopwatchRules;
  readonly resetTicks: number;
  readonly crashIfBoneMissing: boolean;
  /** The model's clock, in ticks. */
  now: number;
  /** Whether it is the first frame of its instance. */
  isFirst: boolean;
}
