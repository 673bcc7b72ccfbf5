import type { Goal } from '../goals/goal.js';
import type { GoalEntry } from './entry.js';

/** `finished`: it no longer wanted to continue. `disabled`: one of its controls was disabled. */
export type StopReason = 'finished' | 'displaced' | 'disabled' | 'removed';

export type StopEvent<G extends Goal = Goal> = GoalEntry<G> &
  (
    | { readonly reason: 'displaced'; readonly by: G }
    | { readonly reason: Exclude<StopReason, 'displaced'> }
  );

/** Each is emitted just before the goal's own `start` or `stop` is called. */
export interface SchedulerEvents<G extends Goal = Goal> {
  start: [event: GoalEntry<G>];
  stop: [event: StopEvent<G>];
}
