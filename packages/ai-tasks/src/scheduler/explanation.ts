import type { Flag } from '../goals/flags.js';
import type { Goal } from '../goals/goal.js';

/** What keeps a goal from running, whether it wants to or not. */
export type Obstacle<G = Goal> =
  /** Up to 1.12.2: a running goal that is at least as good shares these bits. */
  | { readonly reason: 'mutex-conflict'; readonly blockedBy: G; readonly bits: number }
  /** A worse goal runs and cannot be interrupted. Up to 1.12.2 they need not share a control. */
  | { readonly reason: 'uninterruptible'; readonly blockedBy: G }
  /** A running goal that is at least as good holds these flags. */
  | { readonly reason: 'flag-held'; readonly blockedBy: G; readonly flags: readonly Flag[] }
  /** The holder has stopped, but its flags are free only at the next full update. */
  | { readonly reason: 'flag-not-released'; readonly blockedBy: G; readonly flags: readonly Flag[] }
  /** `removeAllGoals` dropped the holder while it ran, so it never lets go. */
  | {
      readonly reason: 'flag-held-by-ghost';
      readonly blockedBy: G;
      readonly flags: readonly Flag[];
    }
  | { readonly reason: 'bits-disabled'; readonly bits: number }
  | { readonly reason: 'flag-disabled'; readonly flags: readonly Flag[] }
  /** Priority 2147483647 cannot take even a free flag. */
  | { readonly reason: 'lowest-priority' };

/** Why a goal runs or not at one moment. */
export type Explanation<G = Goal> =
  | {
      readonly running: true;
      readonly reason: 'running';
      /** Present if the next full update will stop it, as things stand. */
      readonly losingTo?: Obstacle<G>;
    }
  | ({ readonly running: false } & Obstacle<G>)
  | {
      readonly running: false;
      /**
       * - `unwilling`: nothing is in its way, but its latest `canUse` said no.
       * - `waiting`: nothing is in its way, and the next full update will ask it.
       * - `stranded`: 1.12.2 marked it as running beside a leftover of itself, and never ticks it.
       */
      readonly reason: 'unwilling' | 'waiting' | 'not-listed' | 'stranded';
    };
