import { getLimit, limitExceeded, type LimitOptions } from '@modspec/core';
import { DEFAULT_TICK_RATE } from '../entity-ai-tasks/entity-ai-tasks.js';
import { describeChanges, type AnalyzedList, type PortChange } from '../port/port-changes.js';
import { portScenario } from '../port/port-scenario.js';
import type { GoalDeclaration, Scenario, ScenarioStep } from '../scenario/scenario.js';
import type { AiTasksVersion } from '../versions.js';
import { reportOn, type GoalReport } from './goal-report.js';
import { listGoals } from './listed-goal.js';
import { findQuirks, type Quirk } from './quirks.js';
import { Rivalry } from './rivalry.js';

export interface AnalysisOptions extends LimitOptions {
  /** A scenario's steps, for the quirks of adding twice, disabling and `removeAll`. */
  readonly when?: readonly ScenarioStep[];
  /** Up to 1.12.2. Default: 3. */
  readonly tickRate?: number;
  /** Also say what changes when the list is taken to this version. */
  readonly portTo?: AiTasksVersion;
}

export interface GoalAnalysis {
  readonly version: AiTasksVersion;
  /** The ticks from one full update to the next. */
  readonly fullTickInterval: number;
  /** In list order. */
  readonly goals: readonly GoalReport[];
  readonly quirks: readonly Quirk[];
  /** Present with `portTo`. */
  readonly port?: {
    readonly version: AiTasksVersion;
    /** The list, with its controls in that version's form. */
    readonly goals: readonly GoalDeclaration[];
    readonly changes: readonly PortChange[];
  };
}

const STEPS_OF_ONE_PAIR = 10;

/**
 * Says, without running anything, which goals can run together, who can interrupt whom, who can
 * never start, and which quirks to expect. A name that is listed twice is one goal added twice.
 * @throws ModspecError `invalid-goal` or `limit-exceeded`.
 */
export function analyzeGoals(
  goals: readonly GoalDeclaration[],
  version: AiTasksVersion,
  options: AnalysisOptions = {},
): GoalAnalysis {
  const maxSteps = getLimit('maxSteps', options);
  if (goals.length ** 2 * STEPS_OF_ONE_PAIR > maxSteps) throw limitExceeded('maxSteps', maxSteps);

  const { when = [], tickRate, portTo } = options;
  const scenario = { version, given: { goals, tickRate }, when };
  const here = analyze(scenario);
  const analysis = {
    version,
    fullTickInterval: here.rivalry.fullTickInterval,
    goals: here.rivalry.goals.map((goal) => reportOn(goal, here.rivalry)),
    quirks: here.quirks,
  };
  if (portTo === undefined) return analysis;

  const ported = portScenario(scenario, portTo);
  const changes = describeChanges(here, analyze(ported));
  return { ...analysis, port: { version: portTo, goals: ported.given.goals, changes } };
}

function analyze({ version, given, when }: Scenario): AnalyzedList {
  const { goals, tickRate = DEFAULT_TICK_RATE } = given;
  const rivalry = new Rivalry(listGoals(goals, version), version, tickRate);
  return { rivalry, quirks: findQuirks(rivalry, goals, when) };
}
