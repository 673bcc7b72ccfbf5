import { toFlags } from '../goals/flags.js';
import type { Goal } from '../goals/goal.js';
import type { Entry } from '../scheduler/entry.js';
import type { Obstacle } from '../scheduler/explanation.js';

interface Holder {
  readonly priority: number;
  readonly goal: { readonly interruptible?: boolean };
}

/** Whether a candidate may take a flag away. The game does not ask whether its holder still runs. */
export function yieldsTo(holder: Holder, candidatePriority: number): boolean {
  return candidatePriority < holder.priority && holder.goal.interruptible !== false;
}

/** The number of the lowest flag in a mask. `mask &= mask - 1` then moves on to the next. */
export function lowestFlag(mask: number): number {
  return 31 - Math.clz32(mask & -mask);
}

/** Which entry holds each flag. */
export class FlagHolders<G extends Goal> {
  /** A mask of the flags that have a holder. */
  held = 0;
  readonly #holders: (Entry<G> | undefined)[] = [undefined, undefined, undefined, undefined];

  get(flag: number): Entry<G> | undefined {
    return this.#holders[flag];
  }

  set(flag: number, entry: Entry<G>): void {
    this.#holders[flag] = entry;
    this.held |= 1 << flag;
  }

  /** Frees the flags of stopped goals. Nothing else frees a flag. */
  releaseStopped(): void {
    for (let rest = this.held; rest !== 0; rest &= rest - 1) {
      const flag = lowestFlag(rest);
      if (this.#holders[flag]?.running === true) continue;
      this.#holders[flag] = undefined;
      this.held &= ~(1 << flag);
    }
  }

  canTakeAll(wanted: number, priority: number): boolean {
    for (let rest = wanted & this.held; rest !== 0; rest &= rest - 1) {
      if (!yieldsTo(this.#holders[lowestFlag(rest)] as Entry<G>, priority)) return false;
    }
    return true;
  }

  /** Why `canTakeAll` says no. A running holder is named first, as it is the lasting cause. */
  findObstacle(wanted: number, priority: number): Obstacle<G> | undefined {
    const blockers = this.#holders.map((holder, flag) =>
      holder && wanted & (1 << flag) && !yieldsTo(holder, priority) ? holder : undefined,
    );
    const blocker = blockers.find((holder) => holder?.running) ?? blockers.find(Boolean);
    if (!blocker) return undefined;
    const blockedBy = blocker.goal;
    const flags = toFlags(
      blockers.reduce((mask, holder, flag) => (holder === blocker ? mask | (1 << flag) : mask), 0),
    );
    if (!blocker.running) return { reason: 'flag-not-released', blockedBy, flags };
    if (!blocker.listed) return { reason: 'flag-held-by-ghost', blockedBy, flags };
    if (blocker.priority > priority) return { reason: 'uninterruptible', blockedBy };
    return { reason: 'flag-held', blockedBy, flags };
  }
}
