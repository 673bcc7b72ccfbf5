import { controlMask, type Controls } from '../goals/controls.js';
import { toFlags, type Flag } from '../goals/flags.js';
import type {
  GoalDeclaration,
  Scenario,
  ScenarioStep,
  SelectorName,
} from '../scenario/scenario.js';
import { rulesOf, type AiTasksVersion } from '../versions.js';

/** The mutex bits that have a flag. */
export const PORTABLE_BITS = 0b1111;

/**
 * The same scenario in another version. Mutex bits 1, 2, 4 and 8 are MOVE, LOOK, JUMP and TARGET;
 * in the target scheduler 1 is TARGET and 8 is MOVE. Higher bits have no flag and are dropped.
 */
export function portScenario(scenario: Scenario, version: AiTasksVersion): Scenario {
  const { controls } = rulesOf(version);
  if (controls === rulesOf(scenario.version).controls) return { ...scenario, version };
  const selectors = new Map(scenario.given.goals.map(({ name, selector }) => [name, selector]));

  function convert(written: Controls, selector: SelectorName | undefined): number | Flag[] {
    const bits = controlMask(written, scenario.version);
    const mask = selector === 'target' ? swapMoveAndTarget(bits) : bits;
    return controls === 'mutex' ? mask : toFlags(mask);
  }

  function portControls<Value extends Controls>(value: Value, selector?: SelectorName): Value {
    const { mutex, flags, ...rest } = value;
    // What already has controls in the new form keeps them.
    if (value[controls] !== undefined || (mutex ?? flags) === undefined) return value;
    return { ...(rest as Value), [controls]: convert(value, selector) };
  }

  function portStep<Step extends ScenarioStep>(step: Step): Step {
    const written: ScenarioStep = step;
    if ('set' in written) return portControls(written, selectors.get(written.set)) as Step;
    if ('disable' in written)
      return { ...step, disable: convert(asControls(written.disable), written.selector) };
    if ('enable' in written)
      return { ...step, enable: convert(asControls(written.enable), written.selector) };
    return step;
  }

  function portGoal(goal: GoalDeclaration): GoalDeclaration {
    const ported = portControls(goal, goal.selector);
    if (!goal.on) return ported;
    const { start = [], tick = [], stop = [] } = goal.on;
    const on = { start: start.map(portStep), tick: tick.map(portStep), stop: stop.map(portStep) };
    return { ...ported, on };
  }

  const given = { ...scenario.given, goals: scenario.given.goals.map(portGoal) };
  return { version, given, when: scenario.when.map(portStep) };
}

function asControls(written: number | readonly Flag[]): Controls {
  return typeof written === 'number' ? { mutex: written } : { flags: written };
}

/** Before there were flags, target goals used bit 1 of their own scheduler. */
function swapMoveAndTarget(bits: number): number {
  return (bits & 0b0110) | ((bits & 1) << 3) | ((bits >> 3) & 1);
}
