import type { Controls } from '../goals/controls.js';
import { toFlags } from '../goals/flags.js';
import type { SelectorName } from '../scenario/scenario.js';
import type { ListedGoal } from './listed-goal.js';
import type { NeverStartsReason, Rivalry } from './rivalry.js';

/** How one goal gets on with those of its scheduler. The other scheduler never affects it. */
export interface GoalReport extends Controls {
  readonly name: string;
  readonly selector: SelectorName;
  readonly priority: number;
  readonly interruptible: boolean;
  /** False for a goal that is only declared. It is judged as if it were added last. */
  readonly added: boolean;
  /** Present if it cannot start whatever it wishes. Then it has no relations. */
  readonly neverStarts?: NeverStartsReason;
  /** It can run beside each of these for as long as both wish. */
  readonly runsWith: readonly string[];
  /** It can start while one of these runs, and that one is then stopped. */
  readonly interrupts: readonly string[];
  readonly interruptedBy: readonly string[];
  /** It cannot start while one of these runs. They include those that interrupt it. */
  readonly blockedBy: readonly string[];
}

export function reportOn(goal: ListedGoal, rivalry: Rivalry): GoalReport {
  const { name, selector, priority, mask } = goal;
  const { interruptible = true, added = true } = goal.goal;
  const neverStarts = rivalry.neverStarts(goal);
  const peers = rivalry.peersOf(goal);
  const names = (test: (peer: ListedGoal) => boolean): string[] =>
    peers.filter(test).map((peer) => peer.name);
  return {
    name,
    selector,
    priority,
    ...(rivalry.rules.controls === 'mutex' ? { mutex: mask } : { flags: toFlags(mask) }),
    interruptible,
    added,
    ...(neverStarts && { neverStarts }),
    runsWith: names((peer) => rivalry.runTogether(goal, peer)),
    interrupts: names((peer) => rivalry.interrupts(goal, peer)),
    interruptedBy: names((peer) => rivalry.interrupts(peer, goal)),
    blockedBy: names((peer) => rivalry.blocks(peer, goal)),
  };
}
