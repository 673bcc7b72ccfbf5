import type { GoalDeclaration, ScenarioStep } from '../scenario/scenario.js';
import { listQuirkTests, type QuirkTest } from './list-quirks.js';
import type { ListedGoal } from './listed-goal.js';
import { QUIRK_SUMMARIES, type QuirkCode } from './quirk-summaries.js';
import type { Rivalry } from './rivalry.js';
import { scriptQuirkTests } from './script-quirks.js';

/** A surprise of the scheduler that a list of goals can run into. */
export interface Quirk {
  readonly code: QuirkCode;
  readonly summary: string;
  /** Each goal that shows it. Empty for `short-wish-missed`, which holds for all. */
  readonly findings: readonly { readonly goal: string; readonly others: readonly string[] }[];
}

export function findQuirks(
  rivalry: Rivalry,
  declarations: readonly GoalDeclaration[],
  when: readonly ScenarioStep[],
): Quirk[] {
  const tests = { ...listQuirkTests(rivalry), ...scriptQuirkTests(rivalry, declarations, when) };
  const missesWishes = rivalry.fullTickInterval > 1 && rivalry.goals.length > 0;
  return (Object.keys(QUIRK_SUMMARIES) as QuirkCode[]).flatMap((code) => {
    const test = tests[code];
    const findings = test ? findingsOf(test, rivalry.goals) : [];
    const applies = code === 'short-wish-missed' ? missesWishes : findings.length > 0;
    return applies ? [{ code, summary: QUIRK_SUMMARIES[code], findings }] : [];
  });
}

function findingsOf(test: QuirkTest, goals: readonly ListedGoal[]): Quirk['findings'] {
  // By name, as a goal that is listed twice is still one goal.
  const findings = new Map<string, string[]>();
  for (const goal of goals) {
    const result = test(goal);
    const others = typeof result === 'boolean' ? [] : result.map(({ name }) => name);
    if (result !== true && others.length === 0) continue;
    findings.set(goal.name, [...new Set([...(findings.get(goal.name) ?? []), ...others])]);
  }
  return Array.from(findings, ([goal, others]) => ({ goal, others }));
}
