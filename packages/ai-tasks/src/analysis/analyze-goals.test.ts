import { expect, test } from 'vitest';
import { analyzeGoals, getPreset, portScenario } from '../index.js';
import type { AiTasksVersion, GoalDeclaration, QuirkCode, ScenarioStep } from '../index.js';

const a = { name: 'a', priority: 1 };
const b = { name: 'b', priority: 2 };

test('says what a new goal does to a zombie', () => {
  const dance = { name: 'Dance', priority: 6, mutex: 1 };
  const { goals } = analyzeGoals([...getPreset('zombie', '1.12.2').goals, dance], '1.12.2');
  expect(goals.find(({ name }) => name === 'Dance')).toMatchObject({
    interrupts: ['WanderAvoidWater', 'LookIdle'],
    interruptedBy: ['ZombieAttack', 'MoveTowardsRestriction'],
    blockedBy: ['ZombieAttack', 'MoveTowardsRestriction', 'MoveThroughVillage'],
    runsWith: ['Swimming', 'WatchClosest/Player', 'BreakDoor'],
  });
});

// prettier-ignore
test.each<[QuirkCode, AiTasksVersion, AiTasksVersion | undefined, GoalDeclaration[], ScenarioStep[]?]>([
  ['no-controls', '1.21', undefined, [a]],
  ['equal-priority', '1.8.9', undefined, [{ ...a, mutex: 1 }, { ...b, priority: 1, mutex: 3 }]],
  ['endless-restart', '1.21', undefined, [{ ...a, canContinue: false }], [{ set: 'a', canUse: true }]],
  ['short-wish-missed', '1.20.1', '1.16.5', [a]],
  ['uninterruptible-blocks-all', '1.12.2', '1.16.5', [a, { ...b, interruptible: false }]],
  ['ticks-twice', '1.8.9', '1.12.2', [a, a]],
  ['second-add-ignored', '1.12.2', '1.8.9', [a], [{ add: 'a', priority: 0 }]],
  ['disabled-starts-anyway', '1.12.2', '1.21', [{ ...a, mutex: 1 }], [{ disable: 1 }]],
  ['lowest-priority', '1.21', '1.12.2', [{ ...a, priority: 2147483647, flags: ['LOOK'] }]],
  ['slow-timer', '1.20.1', '1.16.5', [a]],
  ['ticked-after-finishing', '1.21', '1.16.5', [{ ...a, everyTick: true }]],
  ['ghost-holds-flags', '1.21', undefined, [{ ...a, flags: ['MOVE'] }], [{ removeAll: ['a'] }]],
  ['changes-list-from-inside', '1.20.1', '1.21', [{ ...a, on: { tick: [{ add: 'b' }] } }, { ...b, added: false }]],
])('%s shows in %s, and not in %s', (code, version, portTo, goals, when) => {
  const { quirks, port } = analyzeGoals(goals, version, { when, portTo });
  expect(quirks.map((quirk) => quirk.code)).toContain(code);
  const isLost = port?.changes.some((change) => change.kind === 'quirk-lost' && change.quirk === code);
  expect(isLost).toBe(portTo && true);
});

test('a port converts controls, and says what changes', () => {
  const goals = [
    { name: 'swim', priority: 0, mutex: 4 },
    { name: 'cast', priority: 2, mutex: 17, interruptible: false },
    { name: 'hunt', priority: 2147483647, mutex: 1, selector: 'target' as const },
  ];
  const { port } = analyzeGoals(goals, '1.12.2', { portTo: '1.16.5' });
  expect(port?.goals.map(({ flags }) => flags)).toEqual([['JUMP'], ['MOVE'], ['TARGET']]);
  expect(
    port?.changes.filter((change) => !('quirk' in change)).map(({ message }) => message),
  ).toEqual([
    'Goals can start on every tick; before, every 3 ticks.',
    'swim and cast run together; before, cast interrupts swim.',
    'cast loses the mutex bits 16, which have no flag.',
    'hunt can no longer start.',
  ]);
});

test("a port converts the steps too, also a goal's own", () => {
  const goals = [{ ...a, selector: 'target' as const, on: { stop: [{ set: 'a', mutex: 1 }] } }];
  const { given, when } = portScenario(
    { version: '1.12.2', given: { goals }, when: [{ disable: 5 }] },
    '1.21',
  );
  expect(given.goals[0]?.on?.stop).toEqual([{ set: 'a', flags: ['TARGET'] }]);
  expect(when).toEqual([{ disable: ['MOVE', 'JUMP'] }]);
});

test('refuses controls of the wrong kind, and more goals than the limit allows', () => {
  expect(() => analyzeGoals([{ ...a, mutex: 1 }], '1.21')).toThrow('has "flags"');
  expect(() => analyzeGoals([a, b], '1.21', { limits: { maxSteps: 9 } })).toThrow(
    'more than 9 steps',
  );
});
