import { suggestName } from '@modspec/core';
import { findForeignControls, type Controls } from '../goals/controls.js';
import { rulesOf, type AiTasksVersion } from '../versions.js';
import type { Scenario, ScenarioStep } from './scenario.js';

/** Something that makes a scenario senseless. */
export interface ScenarioFault {
  /** From the scenario to the value at fault, such as `['when', 2, 'set']`. */
  readonly path: readonly (string | number)[];
  readonly reason: string;
}

type Path = ScenarioFault['path'];
type Faults = Generator<ScenarioFault, undefined>;

/** The first name that is unknown or taken, or the first thing that the version does not have. */
export function findScenarioFault(scenario: Scenario): ScenarioFault | undefined {
  return faultsOf(scenario).next().value;
}

function* faultsOf({ version, given, when }: Scenario): Faults {
  const names = new Set<string>();
  for (const [index, goal] of given.goals.entries()) {
    const path = ['given', 'goals', index];
    if (names.has(goal.name)) {
      const reason = `two goals are named "${goal.name}"; to add one goal twice, use an "add" step`;
      yield { path: [...path, 'name'], reason };
    }
    names.add(goal.name);
    yield* controlFaults(goal, path, version);
  }
  for (const [index, goal] of given.goals.entries()) {
    for (const call of ['start', 'tick', 'stop'] as const) {
      for (const [at, step] of (goal.on?.[call] ?? []).entries()) {
        yield* stepFaults(step, ['given', 'goals', index, 'on', call, at], names, version);
      }
    }
  }
  for (const [at, step] of when.entries()) yield* stepFaults(step, ['when', at], names, version);
}

function* stepFaults(
  step: ScenarioStep,
  path: Path,
  names: ReadonlySet<string>,
  version: AiTasksVersion,
): Faults {
  if ('tick' in step) {
    if (Number.isInteger(step.tick) && step.tick >= 0) return;
    yield { path: [...path, 'tick'], reason: `${step.tick} is no number of ticks` };
  } else if ('set' in step) {
    yield* nameFaults(step.set, [...path, 'set'], names);
    yield* controlFaults(step, path, version);
  } else if ('add' in step) {
    yield* nameFaults(step.add, [...path, 'add'], names);
  } else if ('remove' in step) {
    yield* nameFaults(step.remove, [...path, 'remove'], names);
  } else if ('removeAll' in step) {
    if (!rulesOf(version).canRemoveAll) {
      yield { path: [...path, 'removeAll'], reason: `Minecraft ${version} has no "removeAll"` };
    }
    for (const [at, name] of step.removeAll.entries()) {
      yield* nameFaults(name, [...path, 'removeAll', at], names);
    }
  } else if ('disable' in step) {
    yield* switchFaults(step.disable, [...path, 'disable'], version);
  } else {
    yield* switchFaults(step.enable, [...path, 'enable'], version);
  }
}

function* nameFaults(name: string, path: Path, names: ReadonlySet<string>): Faults {
  if (names.has(name)) return;
  const meant = suggestName(name, names) ?? [...names].find((each) => each.includes(name));
  yield { path, reason: `no goal is named "${name}"${meant ? `; did you mean "${meant}"?` : ''}` };
}

function* controlFaults(controls: Controls, path: Path, version: AiTasksVersion): Faults {
  const foreign = findForeignControls(controls, version);
  if (foreign) yield { path: [...path, foreign.key], reason: foreign.reason };
}

function* switchFaults(written: unknown, path: Path, version: AiTasksVersion): Faults {
  const { canDisableControls, controls } = rulesOf(version);
  if (!canDisableControls) {
    yield { path, reason: `Minecraft ${version} cannot disable or enable controls` };
  } else if ((typeof written === 'number') !== (controls === 'mutex')) {
    const form =
      controls === 'mutex' ? 'a bit mask, such as 1' : 'a list of flags, such as ["MOVE"]';
    yield { path, reason: `Minecraft ${version} takes ${form}` };
  }
}
