import { toMask, type Flag } from '../goals/flags.js';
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
  #seenFlags: readonly Flag[] | undefined = undefined;
  /** The mask of `#seenFlags`, or -1 if they can still change. */
  #frozenMask = 0;

  constructor(goal: G, priority: number) {
    this.goal = goal;
    this.priority = priority;
  }

  /** The goal's flags as they are now. A frozen list is converted only once. */
  flagMask(): number {
    const { flags } = this.goal;
    if (flags !== this.#seenFlags) {
      this.#frozenMask = Object.isFrozen(flags) ? toMask(flags) : -1;
      this.#seenFlags = flags;
    }
    return this.#frozenMask >= 0 ? this.#frozenMask : toMask(flags);
  }
}
