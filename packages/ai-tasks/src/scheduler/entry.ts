import type { Goal } from '../goals/goal.js';

/** A goal as it was added to a scheduler. */
export interface GoalEntry<G extends Goal = Goal> {
  readonly goal: G;
  /** Lower is better. */
  readonly priority: number;
}

export class Entry<G extends Goal> implements GoalEntry<G> {
  readonly goal: G;
  readonly priority: number = 0;
  running = false;
  listed = true;
  /** Its latest turn was a `canUse` poll that it answered with no. Only `explain` needs this. */
  declined = false;

  constructor(goal: G, priority: number) {
    this.goal = goal;
    this.priority = priority;
  }
}
