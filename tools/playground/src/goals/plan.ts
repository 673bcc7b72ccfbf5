import { getPreset, portScenario, runScenario } from '@modspec/ai-tasks';
import type {
  AiTasksVersion,
  GoalDeclaration,
  PresetMob,
  ScenarioStep,
  Timeline,
} from '@modspec/ai-tasks';

export const TICK_COUNT = 30;

/** A mob, the goals added to it, and when each goal changes its mind. */
export interface Plan {
  readonly mob: PresetMob;
  readonly version: AiTasksVersion;
  /** With flags, which become mutex bits for the older versions. */
  readonly added: readonly GoalDeclaration[];
  /** By goal, the ticks (from 0) before which its wish flips. Every goal starts unwilling. */
  readonly flips: ReadonlyMap<string, readonly number[]>;
}

export function wishesAt({ flips }: Plan, goal: string, tick: number): boolean {
  return (flips.get(goal) ?? []).filter((at) => at <= tick).length % 2 === 1;
}

export function flipWish(plan: Plan, goal: string, tick: number): Plan {
  const ticks = plan.flips.get(goal) ?? [];
  const flipped = ticks.includes(tick) ? ticks.filter((at) => at !== tick) : [...ticks, tick];
  return { ...plan, flips: new Map(plan.flips).set(goal, flipped) };
}

export function runPlan(plan: Plan): Timeline {
  const { mob, version, added, flips } = plan;
  const ported = portScenario({ version: '1.20.1', given: { goals: added }, when: [] }, version);
  const vanilla = getPreset(mob, version).goals.filter((goal) => goal.added !== false);
  const goals = [...vanilla, ...ported.given.goals];
  const when = Array.from({ length: TICK_COUNT }, (_, tick): ScenarioStep[] => [
    ...goals
      .filter(({ name }) => flips.get(name)?.includes(tick))
      .map(({ name }) => ({ set: name, canUse: wishesAt(plan, name, tick) })),
    { tick: 1 },
  ]);
  return runScenario({ version, given: { goals }, when: when.flat() });
}
