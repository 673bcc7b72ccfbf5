import type { GoalDeclaration, GoalSettings, ScenarioStep } from '../scenario/scenario.js';
import type { QuirkTests } from './list-quirks.js';
import type { ListedGoal } from './listed-goal.js';
import type { Rivalry } from './rivalry.js';

/** The quirks that follow from wishes, from a goal's own steps, and from a scenario's. */
export function scriptQuirkTests(
  { rules, goals }: Rivalry,
  declarations: readonly GoalDeclaration[],
  when: readonly ScenarioStep[],
): QuirkTests {
  const addedTwice = findAddedTwice(declarations, when);
  const restarting = findRestarting(declarations, when);
  const dropped = new Set(when.flatMap((step) => ('removeAll' in step ? step.removeAll : [])));
  const disabledBits = { goal: 0, target: 0 };
  for (const step of when) {
    if (!('disable' in step) || typeof step.disable !== 'number') continue;
    // The sign bit cannot be disabled.
    disabledBits[step.selector ?? 'goal'] |= step.disable & 0x7fffffff;
  }

  return {
    'endless-restart': ({ name }) => restarting.has(name),
    'ticks-twice': ({ name, mask }) => !rules.listsGoalOnce && addedTwice.has(name) && mask === 0,
    'second-add-ignored': ({ name }) => rules.listsGoalOnce && addedTwice.has(name),
    'disabled-starts-anyway': ({ selector, mask }) =>
      rules.canDisableControls &&
      rules.controls === 'mutex' &&
      (disabledBits[selector] & mask) !== 0,
    'ghost-holds-flags': ({ name, mask }) => rules.canRemoveAll && dropped.has(name) && mask !== 0,
    'changes-list-from-inside': (goal) => {
      const changed = new Set(riskyChanges(goal, rules));
      return goals.filter(({ name, selector }) => changed.has(name) && selector === goal.selector);
    },
  };
}

/** The goals that one adds or removes while its scheduler walks a collection that this changes. */
function riskyChanges({ goal }: ListedGoal, rules: Rivalry['rules']): string[] {
  // 1.7.10 starts goals from a copy, and up to 1.12.2 ticking walks only the running entries.
  const inStart = rules.runsFrom === 'choice' ? [] : (goal.on?.start ?? []);
  const inTick = (goal.on?.tick ?? []).filter(
    (step) => rules.controls === 'flags' || 'remove' in step,
  );
  return [...inStart, ...inTick].flatMap((step) => {
    if ('remove' in step) return [step.remove];
    return 'add' in step && rules.walk !== 'tolerant' ? [step.add] : [];
  });
}

function findAddedTwice(
  goals: readonly GoalDeclaration[],
  when: readonly ScenarioStep[],
): Set<string> {
  const [listed, twice] = [new Set<string>(), new Set<string>()];
  const add = (name: string): void => void (listed.has(name) ? twice : listed).add(name);
  for (const { name, added = true } of goals) if (added) add(name);
  for (const step of when) {
    if ('add' in step) add(step.add);
    if ('remove' in step) listed.delete(step.remove);
    if ('removeAll' in step) for (const name of step.removeAll) listed.delete(name);
  }
  return twice;
}

/** The goals whose wishes contradict each other, as declared or after some step. */
function findRestarting(
  goals: readonly GoalDeclaration[],
  when: readonly ScenarioStep[],
): Set<string> {
  const wishes = new Map<string, GoalSettings>();
  const restarting = new Set<string>();
  const set = (name: string, settings: GoalSettings): void => {
    const { canUse, canContinue } = { ...wishes.get(name), ...settings };
    wishes.set(name, { canUse, canContinue });
    if (canUse === true && canContinue === false) restarting.add(name);
  };
  for (const goal of goals) set(goal.name, goal);
  for (const step of when) if ('set' in step) set(step.set, step);
  return restarting;
}
