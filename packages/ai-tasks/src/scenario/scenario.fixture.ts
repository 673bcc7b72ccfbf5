import fc from 'fast-check';
import { AI_TASKS_VERSIONS, FLAGS, portScenario } from '../index.js';
import type { GoalDeclaration, Scenario, ScenarioStep } from '../index.js';

const traits = fc.record({
  priority: fc.constantFrom(0, 1, 1, 2, 2, 3, 4, 2147483647),
  flags: fc.subarray([...FLAGS]),
  interruptible: fc.constantFrom(true, true, false),
  everyTick: fc.boolean(),
  selector: fc.constantFrom('goal', 'goal', 'goal', 'target'),
});

/** A few goals without wishes, in any version, and no steps. */
export const anyGoalList: fc.Arbitrary<Scenario> = fc
  .tuple(fc.array(traits, { minLength: 2, maxLength: 5 }), fc.constantFrom(...AI_TASKS_VERSIONS))
  .map(([list, version]) => {
    const goals: GoalDeclaration[] = list.map((each, index) => ({ name: `g${index}`, ...each }));
    return portScenario({ version: '1.21', given: { goals }, when: [] }, version);
  });

/** Such a list, with wishes that come and go. */
export const anyScenario: fc.Arbitrary<Scenario> = anyGoalList.chain((scenario) => {
  const set = fc.constantFrom(...scenario.given.goals.map(({ name }) => name));
  const step = fc.oneof<fc.Arbitrary<ScenarioStep>[]>(
    fc.record({ tick: fc.integer({ min: 1, max: 4 }) }),
    fc.record({ set, canUse: fc.constantFrom(true, true, false) }),
  );
  return fc.array(step, { minLength: 10, maxLength: 30 }).map((when) => ({ ...scenario, when }));
});

export function wish(...names: string[]): ScenarioStep[] {
  return names.map((set) => ({ set, canUse: true }));
}
