import { expect, test } from 'vitest';
import { codeOf, goalNamed } from '../goals/goal.fixture.js';
import { GoalSelector, type Flag, type Goal, type GoalSelectorVersion } from '../index.js';

function selectorWith(goals: [number, Goal][], version: GoalSelectorVersion = '1.20.1') {
  const selector = new GoalSelector({ version });
  for (const [priority, goal] of goals) selector.addGoal(priority, goal);
  return selector;
}

test('events come in the order of the calls, and a stop names the rival', () => {
  const stroll = goalNamed('stroll', { flags: ['MOVE'] });
  const flee = goalNamed('flee', { flags: ['MOVE', 'JUMP'] });
  const selector = selectorWith([
    [7, stroll],
    [1, flee],
  ]);
  const events: unknown[] = [];
  selector.on('start', (event) => events.push(event)).on('stop', (event) => events.push(event));
  selector.tick();
  expect(events).toEqual([
    { goal: stroll, priority: 7 },
    { goal: stroll, priority: 7, reason: 'displaced', by: flee },
    { goal: flee, priority: 1 },
  ]);
  expect(selector.explain(stroll)).toEqual({
    running: false,
    reason: 'flag-held',
    blockedBy: flee,
    flags: ['MOVE'],
  });
});

test('a displaced goal blocks its other flags until the next full update', () => {
  const attack = goalNamed('attack', { flags: ['MOVE', 'LOOK'] });
  const look = goalNamed('look', { flags: ['LOOK'] });
  const selector = selectorWith([
    [4, attack],
    [1, goalNamed('flee', { flags: ['MOVE'] })],
    [8, look],
  ]);
  selector.tick();
  expect(selector.explain(look)).toMatchObject({ reason: 'flag-not-released', blockedBy: attack });
  selector.tick();
  expect(selector.explain(look).running).toBe(true);
});

test('removeAllGoals leaves a ghost, which gets its stop when a better goal comes', () => {
  const log: string[] = [];
  const walk = goalNamed('walk', { flags: ['MOVE'] }, log);
  const selector = selectorWith([[5, walk]]);
  selector.tick();
  selector.removeAllGoals();
  selector.addGoal(5, walk);
  selector.tick();
  expect(selector.explain(walk)).toMatchObject({ reason: 'flag-held-by-ghost', blockedBy: walk });
  expect(log).not.toContain('stop:walk');
  selector.addGoal(1, goalNamed('flee', { flags: ['MOVE'] }));
  selector.tick();
  expect(log.at(-1)).toBe('stop:walk');
});

test('explains disabled flags and the lowest priority', () => {
  const jump = goalNamed('jump', { flags: ['MOVE', 'JUMP'] });
  const last = goalNamed('last', { flags: ['LOOK'] });
  const selector = selectorWith([
    [1, jump],
    [2147483647, last],
  ]);
  selector.tick();
  selector.disableControlFlag('JUMP');
  const disabled = { reason: 'flag-disabled', flags: ['JUMP'] };
  expect(selector.explain(jump)).toEqual({ running: true, reason: 'running', losingTo: disabled });
  selector.tick();
  expect(selector.explain(jump)).toEqual({ running: false, ...disabled });
  expect(selector.explain(last).reason).toBe('lowest-priority');
});

test('flags are read afresh, whether they are edited in place or replaced', () => {
  const flags: Flag[] = ['MOVE'];
  const rival = goalNamed('rival', { flags });
  const frozen = goalNamed('frozen', { flags: Object.freeze<Flag[]>(['MOVE']) });
  const selector = selectorWith([
    [1, goalNamed('walk', { flags: ['MOVE'] })],
    [2, rival],
    [2, frozen],
  ]);
  selector.tick();
  expect(selector.runningGoals).toHaveLength(1);
  flags[0] = 'LOOK';
  frozen.flags = Object.freeze<Flag[]>(['JUMP']);
  selector.tick();
  expect(selector.runningGoals).toHaveLength(3);
});

test('explain calls no goal', () => {
  const log: string[] = [];
  const goals = ['a', 'b'].map((name) => goalNamed(name, { flags: ['MOVE'] }, log));
  const selector = selectorWith(goals.map((goal) => [1, goal]));
  selector.tick();
  log.length = 0;
  expect(goals.map((goal) => selector.explain(goal).reason)).toEqual(['running', 'flag-held']);
  expect(log).toEqual([]);
});

test.each([
  ['1.20.1', 'concurrent-modification'],
  ['1.21', undefined],
] as const)('in %s, a listener that adds a goal during an update gives %s', (version, code) => {
  const selector = selectorWith(
    [
      [1, goalNamed('first')],
      [1, goalNamed('second')],
    ],
    version,
  );
  selector.once('start', () => selector.addGoal(1, goalNamed('third')));
  expect(codeOf(() => selector.tick())).toBe(code);
});

test('goals that breed without end give an error, not a hang', () => {
  const breeder = (): Goal => ({ canUse: () => true, start: () => selector.addGoal(1, breeder()) });
  const selector = selectorWith(
    [
      [1, breeder()],
      [1, breeder()],
    ],
    '1.21',
  );
  expect(codeOf(() => selector.tick())).toBe('endless-update');
});

test('refuses what the version does not have', () => {
  const selector = selectorWith([], '1.16.5');
  expect(codeOf(() => selector.removeAllGoals())).toBe('not-in-version');
  expect(codeOf(() => selector.addGoal(1, goalNamed('a', { mutex: 1 })))).toBe('invalid-goal');
  expect(codeOf(() => selector.disableControlFlag('move' as never))).toBe('unknown-flag');
});
