import fc from 'fast-check';
import { expect, test } from 'vitest';
import { codeOf } from '../goals/goal.fixture.js';
import {
  AI_TASKS_VERSIONS,
  findScenarioFault,
  getPreset,
  PRESET_MOBS,
  runScenario,
} from '../index.js';
import type { Scenario, ScenarioStep } from '../index.js';
import { anyScenario, wish } from './scenario.fixture.js';

const given: Scenario['given'] = {
  goals: [
    { name: 'flee', priority: 1, flags: ['MOVE'] },
    { name: 'walk', priority: 5, flags: ['MOVE'], canUse: true },
  ],
};
const scenario = (...when: ScenarioStep[]): Scenario => ({ version: '1.20.1', given, when });

test('the timeline says who runs and who blocks whom', () => {
  const { rows, events, ticks } = runScenario(
    scenario({ tick: 2 }, ...wish('flee'), { tick: 2 }, { remove: 'flee' }, { tick: 2 }),
  );
  expect(ticks.map(({ full }) => full)).toEqual([true, true, false, true, false, true]);
  expect(rows.map(({ cells }) => cells.map(({ state }) => state).join(' '))).toEqual([
    'idle idle waiting running absent absent',
    'running running running blocked blocked running',
  ]);
  expect(rows[1]?.cells[3]).toEqual({
    state: 'blocked',
    started: false,
    stopped: true,
    reason: 'flag-held',
    blockedBy: 'flee',
    flags: ['MOVE'],
  });
  expect(events.filter(({ type }) => type === 'stop')).toEqual([
    { tick: 4, type: 'stop', goal: 'walk', reason: 'displaced', by: 'flee' },
    { tick: 4, type: 'stop', goal: 'flee', reason: 'removed' },
  ]);
});

test('a crash ends the timeline, and names the goal that caused it', () => {
  const trap = { name: 'trap', priority: 0, canUse: true, on: { tick: [{ remove: 'trap' }] } };
  const { crash, ticks } = runScenario({
    ...scenario({ tick: 9 }),
    given: { goals: [trap, ...given.goals] },
  });
  expect(crash).toEqual({
    tick: 1,
    code: 'concurrent-modification',
    message: expect.stringContaining('the goal trap'),
  });
  expect(ticks).toEqual([]);
});

test.each<[ScenarioStep, string]>([
  [{ set: 'wlak' }, 'did you mean "walk"?'],
  [{ set: 'walk', mutex: 1 }, 'has "flags"'],
  [{ disable: 1 }, 'a list of flags'],
  [{ tick: 0.5 }, 'no number of ticks'],
])('%j makes no sense', (step, reason) => {
  expect(findScenarioFault(scenario(step))?.reason).toContain(reason);
  expect(codeOf(() => runScenario(scenario(step)))).toBe('invalid-scenario');
});

test('refuses a run that is too long before it starts', () => {
  expect(codeOf(() => runScenario(scenario({ tick: 1e12 })))).toBe('limit-exceeded');
  expect(codeOf(() => runScenario(scenario({ tick: 50 }), { limits: { maxSteps: 50 } }))).toBe(
    'limit-exceeded',
  );
});

test.each(AI_TASKS_VERSIONS)('every preset runs in %s', (version) => {
  for (const mob of PRESET_MOBS) {
    const { goals, readFrom, caveat } = getPreset(mob, version);
    const when = [...wish(...goals.map(({ name }) => name)), { tick: 4 }];
    expect(runScenario({ version, given: { goals }, when }).trace.at(-1)?.running).not.toEqual([]);
    expect(caveat === undefined).toBe(readFrom === version);
  }
});

test('the cells agree with the trace, and a lasting blocker runs', () => {
  fc.assert(
    fc.property(anyScenario, (each) => {
      const { rows, trace } = runScenario(each);
      for (const { name, cells } of rows) {
        for (const [index, cell] of cells.entries()) {
          const running = trace[index]?.running ?? [];
          const blocker =
            'blockedBy' in cell && cell.reason !== 'flag-not-released' ? [cell.blockedBy] : [];
          expect(running.includes(name)).toBe(cell.state === 'running');
          expect(blocker.filter((other) => !running.includes(other))).toEqual([]);
        }
      }
    }),
  );
});
