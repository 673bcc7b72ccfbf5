import {
  adjustedTickDelay,
  AI_TASKS_VERSIONS,
  findScenarioFault,
  reducedTickDelay,
  runScenario,
} from '@modspec/ai-tasks';
import { defineKind } from '@modspec/spec';
import * as z from 'zod';
import * as fields from './fields.js';

export const schedule = defineKind({
  versions: AI_TASKS_VERSIONS,
  given: fields.given,
  step: fields.step,
  run({ version, given, when, limits, spend, reject }) {
    const scenario = { version, given, when };
    const fault = findScenarioFault(scenario);
    if (fault) reject(fault.reason, fault.path);
    for (const step of when) spend('tick' in step ? step.tick : 1);

    const { trace, crash } = runScenario(scenario, { limits });
    return {
      trace: trace.map(({ calls, running }) => ({
        calls: calls.join(' '),
        ...(running && { running: running.join(' ') }),
      })),
      ...(crash && { error: crash.code }),
    };
  },
});

export const delay = defineKind({
  versions: ['1.20.1', '1.21'],
  given: z.strictObject({ ticks: z.int32(), everyTick: z.boolean().optional() }),
  run: ({ given }) => ({
    reduced: reducedTickDelay(given.ticks),
    adjusted: adjustedTickDelay(given.ticks, given),
  }),
});
