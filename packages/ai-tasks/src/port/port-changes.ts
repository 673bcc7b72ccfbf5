import type { ListedGoal } from '../analysis/listed-goal.js';
import type { QuirkCode } from '../analysis/quirk-summaries.js';
import type { Quirk } from '../analysis/quirks.js';
import type { Rivalry } from '../analysis/rivalry.js';
import { PORTABLE_BITS } from './port-scenario.js';

/** One way in which a list behaves differently in another version. */
export type PortChange = {
  readonly message: string;
  /** Those that it concerns; empty if it concerns all. */
  readonly goals: readonly string[];
} & (
  | { readonly kind: 'timing' | 'bits-lost' | 'can-start' | 'relation' }
  | { readonly kind: 'quirk-gained' | 'quirk-lost'; readonly quirk: QuirkCode }
);

export interface AnalyzedList {
  readonly rivalry: Rivalry;
  readonly quirks: readonly Quirk[];
}

export function describeChanges(before: AnalyzedList, after: AnalyzedList): PortChange[] {
  return [
    ...timingChanges(before.rivalry, after.rivalry),
    ...goalChanges(before.rivalry, after.rivalry),
    ...quirksOnlyIn(after, before, 'quirk-gained'),
    ...quirksOnlyIn(before, after, 'quirk-lost'),
  ];
}

function timingChanges(before: Rivalry, after: Rivalry): PortChange[] {
  const [was, is] = [describeTiming(before), describeTiming(after)];
  if (was === is) return [];
  return [{ kind: 'timing', goals: [], message: `Goals can start ${is}; before, ${was}.` }];
}

function describeTiming({ fullTickInterval, rules }: Rivalry): string {
  if (fullTickInterval <= 1) return fullTickInterval === 1 ? 'on every tick' : 'on no tick';
  const clocks = { serverTick: " by the server's clock", age: " by the mob's age" };
  return `every ${fullTickInterval} ticks${rules.halfRateBy ? clocks[rules.halfRateBy] : ''}`;
}

function* goalChanges(before: Rivalry, after: Rivalry): Generator<PortChange> {
  const [was, is] = [firstEntries(before), firstEntries(after)];
  const ported = (goal: ListedGoal): ListedGoal => is.get(goal.name) as ListedGoal;
  for (const goal of was.values()) {
    const { name } = goal;
    const isConverted = after.rules.controls === 'flags' && goal.goal.flags === undefined;
    const lostBits = isConverted ? goal.mask & ~PORTABLE_BITS : 0;
    if (lostBits !== 0) {
      const message = `${name} loses the mutex bits ${lostBits}, which have no flag.`;
      yield { kind: 'bits-lost', goals: [name], message };
    }
    const canStart = !after.neverStarts(ported(goal));
    if (canStart !== !before.neverStarts(goal)) {
      const message = `${name} can ${canStart ? 'now' : 'no longer'} start.`;
      yield { kind: 'can-start', goals: [name], message };
    }
    for (const peer of canStart ? before.peersOf(goal) : []) {
      const isNewPair = peer.index > goal.index && was.get(peer.name) === peer;
      if (!isNewPair || after.neverStarts(ported(peer))) continue;
      const old = describeRelation(before, goal, peer);
      const now = describeRelation(after, ported(goal), ported(peer));
      if (old === now) continue;
      yield { kind: 'relation', goals: [name, peer.name], message: `${now}; before, ${old}.` };
    }
  }
}

function firstEntries({ goals }: Rivalry): Map<string, ListedGoal> {
  const entries = new Map<string, ListedGoal>();
  for (const goal of goals) if (!entries.has(goal.name)) entries.set(goal.name, goal);
  return entries;
}

function describeRelation(rivalry: Rivalry, one: ListedGoal, other: ListedGoal): string {
  if (rivalry.interrupts(one, other)) return `${one.name} interrupts ${other.name}`;
  if (rivalry.interrupts(other, one)) return `${other.name} interrupts ${one.name}`;
  const relation = rivalry.runTogether(one, other) ? 'run together' : 'wait for each other';
  return `${one.name} and ${other.name} ${relation}`;
}

function quirksOnlyIn(
  list: AnalyzedList,
  other: AnalyzedList,
  kind: 'quirk-gained' | 'quirk-lost',
): PortChange[] {
  const verdict = kind === 'quirk-gained' ? 'New' : 'Gone';
  return list.quirks.flatMap(({ code, summary, findings }) => {
    const counterpart = other.quirks.find((quirk) => quirk.code === code);
    const known = new Set(counterpart?.findings.map(({ goal }) => goal));
    const goals = findings.map(({ goal }) => goal).filter((goal) => !known.has(goal));
    if (counterpart && goals.length === 0) return [];
    return [{ kind, quirk: code, goals, message: `${verdict}: ${summary}` }];
  });
}
