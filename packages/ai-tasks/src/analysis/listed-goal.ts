import { ModspecError } from '@modspec/core';
import { controlMask, findForeignControls } from '../goals/controls.js';
import type { GoalDeclaration, SelectorName } from '../scenario/scenario.js';
import { rulesOf, type AiTasksVersion } from '../versions.js';

/** A declaration as the entry that it becomes. */
export interface ListedGoal {
  readonly goal: GoalDeclaration;
  readonly name: string;
  readonly priority: number;
  readonly selector: SelectorName;
  /** Its controls, as bits. */
  readonly mask: number;
  /** Its place in list order. */
  readonly index: number;
}

/** Goals that are only declared come last, where an `add` would put them. */
export function listGoals(
  goals: readonly GoalDeclaration[],
  version: AiTasksVersion,
): ListedGoal[] {
  const { listsGoalOnce } = rulesOf(version);
  const ordered = goals.toSorted((a, b) => Number(a.added === false) - Number(b.added === false));
  const isFirst = (goal: GoalDeclaration, index: number): boolean =>
    ordered.findIndex(({ name }) => name === goal.name) === index;
  return (listsGoalOnce ? ordered.filter(isFirst) : ordered).map((goal, index) => {
    const { name, priority, selector = 'goal' } = goal;
    const foreign = findForeignControls(goal, version);
    if (foreign) throw new ModspecError('invalid-goal', `The goal ${name}: ${foreign.reason}.`);
    return { goal, name, priority, selector, mask: controlMask(goal, version), index };
  });
}
