import type { ListedGoal } from './listed-goal.js';
import type { QuirkCode } from './quirk-summaries.js';
import { shareControls, type Rivalry } from './rivalry.js';

/** Whether a goal shows a quirk: on its own (true), or towards these others. */
export type QuirkTest = (goal: ListedGoal) => boolean | readonly { readonly name: string }[];
export type QuirkTests = Partial<Record<QuirkCode, QuirkTest>>;

/** The quirks that follow from priorities, controls and list order. */
export function listQuirkTests(rivalry: Rivalry): QuirkTests {
  const laterPeers = (goal: ListedGoal): ListedGoal[] =>
    rivalry.peersOf(goal).filter(({ index }) => index > goal.index);
  const laterInterrupters: QuirkTest = (goal) =>
    laterPeers(goal).filter((peer) => rivalry.interrupts(peer, goal));

  const always: QuirkTests = {
    'no-controls': ({ mask }) => mask === 0,
    'equal-priority': (goal) =>
      laterPeers(goal).filter(
        (peer) => peer.priority === goal.priority && shareControls(peer, goal),
      ),
  };
  const withMutex: QuirkTests = {
    'lingers-beside-rival': laterInterrupters,
    'uninterruptible-blocks-all': (goal) =>
      rivalry
        .peersOf(goal)
        .filter((peer) => rivalry.blocks(goal, peer) && !shareControls(goal, peer)),
  };
  const withFlags: QuirkTests = {
    'stopped-before-first-tick': laterInterrupters,
    'flags-released-late': (goal) => keptWaitingBy(goal, rivalry),
    'lowest-priority': (goal) => rivalry.neverStarts(goal) === 'lowest-priority',
  };
  const atHalfRate: QuirkTests = {
    'slow-timer': ({ goal }) => !goal.everyTick,
    'ticked-after-finishing': ({ goal }) => goal.everyTick === true,
  };
  const { controls, halfRateBy } = rivalry.rules;
  return {
    ...always,
    ...(controls === 'mutex' ? withMutex : withFlags),
    ...(halfRateBy && atHalfRate),
  };
}

/** The goals that could start in the very update that displaces this one, but for its stale flags. */
function keptWaitingBy(displaced: ListedGoal, rivalry: Rivalry): ListedGoal[] {
  const peers = rivalry.peersOf(displaced);
  // Of the interrupters with the same flags, the first listed leaves the most goals behind it.
  const interrupters = new Map<number, ListedGoal>();
  for (const peer of peers.toReversed()) {
    if (rivalry.interrupts(peer, displaced)) interrupters.set(peer.mask, peer);
  }
  const isBehind = (waiting: ListedGoal, interrupter: ListedGoal): boolean =>
    interrupter.index < waiting.index && !shareControls(interrupter, waiting);
  return peers.filter(
    (waiting) =>
      rivalry.blocks(displaced, waiting) &&
      [...interrupters.values()].some((interrupter) => isBehind(waiting, interrupter)),
  );
}
