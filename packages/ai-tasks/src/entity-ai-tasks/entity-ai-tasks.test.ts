import { expect, test } from 'vitest';
import { codeOf, goalNamed, repeat } from '../goals/goal.fixture.js';
import { EntityAITasks, type EntityAITasksVersion, type Goal } from '../index.js';

function tasksWith(goals: [number, Goal][], version: EntityAITasksVersion = '1.12.2') {
  const tasks = new EntityAITasks({ version });
  const stops: unknown[] = [];
  tasks.on('stop', (event) => stops.push(event));
  for (const [priority, goal] of goals) tasks.addTask(priority, goal);
  return { tasks, stops, update: (times = 1) => repeat(times, () => tasks.onUpdateTasks()) };
}

test('a goal needs only canUse, which also answers whether it continues', () => {
  let wish = true;
  const goal = { canUse: () => wish };
  const { tasks, stops, update } = tasksWith([[1, goal]]);
  update();
  expect(tasks.runningGoals).toEqual([goal]);
  wish = false;
  update();
  expect(stops).toEqual([{ goal, priority: 1, reason: 'finished' }]);
});

test('explains a conflict, and a worse goal that lingers until the next full update', () => {
  const wander = goalNamed('wander', { mutex: 1 });
  const attack = goalNamed('attack', { mutex: 3 });
  const { tasks, stops, update } = tasksWith([
    [7, wander],
    [2, attack],
  ]);
  const conflict = { reason: 'mutex-conflict', blockedBy: attack, bits: 1 };
  expect(tasks.explain(wander)).toEqual({ running: false, reason: 'waiting' });
  update();
  expect(tasks.explain(wander)).toEqual({ running: true, reason: 'running', losingTo: conflict });
  update(3);
  expect(tasks.explain(wander)).toEqual({ running: false, ...conflict });
  expect(stops).toEqual([{ goal: wander, priority: 7, reason: 'displaced', by: attack }]);
});

test('a goal that cannot be interrupted blocks a better one with other bits', () => {
  const cast = goalNamed('cast', { mutex: 1, interruptible: false });
  const swim = goalNamed('swim', { mutex: 4 });
  const { tasks, update } = tasksWith([
    [5, cast],
    [0, swim],
  ]);
  update();
  expect(tasks.explain(swim)).toEqual({
    running: false,
    reason: 'uninterruptible',
    blockedBy: cast,
  });
});

test('disabled bits count only while something runs', () => {
  const [walk, idle] = [goalNamed('walk', { mutex: 3 }), goalNamed('idle')];
  const { tasks, stops, update } = tasksWith([
    [1, walk],
    [2, idle],
  ]);
  tasks.disableControlFlag(1);
  update();
  expect(tasks.runningGoals).toEqual([walk, idle]);
  update(3);
  expect(stops).toMatchObject([{ goal: walk, reason: 'disabled' }]);
  expect(tasks.explain(walk)).toEqual({ running: false, reason: 'bits-disabled', bits: 1 });
  tasks.enableControlFlag(1);
  expect(tasks.explain(walk).reason).toBe('waiting');
});

test('tells an unwilling goal from one that is not listed', () => {
  const sit = { canUse: () => false };
  const { tasks, update } = tasksWith([[1, sit]]);
  update();
  expect(tasks.explain(sit).reason).toBe('unwilling');
  tasks.removeTask(sit);
  expect(tasks.explain(sit).reason).toBe('not-listed');
});

test('up to 1.8.9 a goal added twice has two entries, and removing it stops both', () => {
  const goal = goalNamed('hum');
  const { tasks, stops, update } = tasksWith(
    [
      [1, goal],
      [4, goal],
    ],
    '1.8.9',
  );
  update();
  tasks.removeTask(goal);
  expect(stops).toMatchObject([
    { priority: 1, reason: 'removed' },
    { priority: 4, reason: 'removed' },
  ]);
  expect(tasks.entries).toEqual([]);
});

test('in 1.12.2 a leftover strands a new entry of its goal', () => {
  let isFirstStart = true;
  const goal = goalNamed('once', {
    start() {
      if (isFirstStart) tasks.removeTask(goal);
      isFirstStart = false;
    },
  });
  const { tasks, update } = tasksWith([[1, goal]]);
  update();
  expect([tasks.entries, tasks.runningGoals]).toEqual([[], [goal]]);
  tasks.addTask(1, goal);
  update(3);
  goal.wish = false;
  update();
  expect(tasks.explain(goal)).toEqual({ running: false, reason: 'stranded' });
});

test('refuses what the game or the version cannot do', () => {
  const old = new EntityAITasks({ version: '1.7.10', tickRate: 0 });
  expect(codeOf(() => old.onUpdateTasks())).toBe('zero-tick-rate');
  expect(codeOf(() => old.disableControlFlag(1))).toBe('not-in-version');
  expect(codeOf(() => old.addTask(1.5, goalNamed('a')))).toBe('invalid-goal');
  expect(() => old.addTask(1, goalNamed('a', { flags: ['MOVE'] }))).toThrow('has "mutex" bits');
  expect(() => old.addTask(1, { shouldExecute: () => true } as never)).toThrow('no canUse');
  expect(() => new EntityAITasks({ version: '1.21' as never })).toThrow('Use GoalSelector');
});
