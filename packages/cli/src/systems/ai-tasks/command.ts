import { analyzeGoals, resolveVersion, runScenario } from '@modspec/ai-tasks';
import type { GoalAnalysis, Scenario, Timeline } from '@modspec/ai-tasks';
import { getLimit, limitExceeded, ModspecError } from '@modspec/core';
import type { Context, ExitCode } from '../../context.js';
import { formatAnalysis, formatPort } from './analysis-text.js';
import { readInput } from './input.js';
import { formatTimeline } from './timeline-text.js';

interface GoalsFlags {
  readonly minecraft?: string;
  readonly json?: boolean;
}

const STEPS_OF_JSON_CELL = 10;

export function run(context: Context, source: string, flags: GoalsFlags): ExitCode {
  try {
    return show(context, source, flags);
  } catch (error) {
    // The library does not know which file a scenario came from.
    if (!(error instanceof ModspecError) || error.code !== 'limit-exceeded' || error.place)
      throw error;
    throw new ModspecError(error.code, error.reason, { hint: error.hint, place: { file: source } });
  }
}

function show(context: Context, source: string, flags: GoalsFlags): ExitCode {
  const { output, limits } = context;
  const version = flags.minecraft === undefined ? undefined : resolveVersion(flags.minecraft);
  const { scenario, written, preset } = readInput(source, { version, limits });
  const analyze = (
    { version, given, when }: Scenario,
    portTo?: Scenario['version'],
  ): GoalAnalysis =>
    analyzeGoals(given.goals, version, { when, tickRate: given.tickRate, portTo, limits });

  const analysis = analyze(scenario);
  const changes = written === scenario ? undefined : analyze(written, version).port?.changes;
  const port = changes && { from: written.version, changes };
  const timeline = scenario.when.length > 0 ? runScenario(scenario, { limits }) : undefined;

  if (preset?.caveat) output.note(`${preset.caveat}\n`);
  if (flags.json) {
    if (timeline) assertPrintable(timeline, getLimit('maxSteps', context));
    output.json({ analysis, port, timeline });
  } else {
    output.line(formatAnalysis(analysis, output.columns));
    if (port) output.line(`\n${formatPort(port.from, port.changes, output.columns)}`);
    if (timeline) output.line(`\n${formatTimeline(timeline, output.columns)}`);
  }
  return timeline?.crash ? 1 : 0;
}

/** As JSON a cell takes a hundred characters, and the longest timelines would not fit in a string. */
function assertPrintable({ ticks, rows }: Timeline, maxSteps: number): void {
  const steps = ticks.length * (rows.length + 1) * STEPS_OF_JSON_CELL;
  if (steps > maxSteps) throw limitExceeded('maxSteps', maxSteps);
}
