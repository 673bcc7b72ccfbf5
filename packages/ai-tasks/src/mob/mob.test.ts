import { expect, test } from 'vitest';
import { goalNamed, repeat } from '../goals/goal.fixture.js';
import { Mob, resolveVersion, type MobOptions } from '../index.js';

test.each<[MobOptions, string]>([
  [{ version: '1.12.2' }, '|..|..'],
  [{ version: '1.8.9', tickRate: -2 }, '|.|.|.'],
  [{ version: '1.16.5' }, '||||||'],
  [{ version: '1.20.1' }, '||.|.|'],
  [{ version: '1.20.1', serverTick: 1 }, '|.|.|.'],
  [{ version: '1.21', serverTick: 1 }, '||.|.|'],
  [{ version: '1.21', age: 40 }, '.|.|.|'],
])('%j has the full ticks %s', (options, expected) => {
  const mob = new Mob(options);
  let [announced, polled] = ['', ''];
  mob.goalSelector.addGoal(1, { canUse: () => ((polled += '|'), false) });
  repeat(6, () => {
    announced += mob.nextTickIsFull ? '|' : '.';
    mob.tick();
    polled = polled.padEnd(announced.length, '.');
  });
  expect([announced, polled]).toEqual([expected, expected]);
});

test('with riding set, every fifth tick resets the controls', () => {
  const mob = new Mob({ version: '1.16.5' });
  const walk = goalNamed('walk', { flags: ['MOVE'] });
  const swim = goalNamed('swim', { flags: ['JUMP'] });
  mob.goalSelector.addGoal(1, walk);
  mob.goalSelector.addGoal(1, swim);
  mob.riding = { inBoat: true };
  mob.updateLeash('snapped');
  repeat(5, () => mob.tick());
  expect(mob.goalSelector.runningGoals).toEqual([swim]);
  mob.tick();
  expect(mob.goalSelector.runningGoals).toEqual([walk]);
  mob.riding = { steered: true };
  repeat(5, () => mob.tick());
  expect(mob.goalSelector.runningGoals).toEqual([]);
});

test('a release resolves to the version whose rules it follows', () => {
  expect(['1.17.1', '1.19.2', '1.21'].map(resolveVersion)).toEqual(['1.16.5', '1.20.1', '1.21']);
  expect(() => resolveVersion('1.14')).toThrow('is not modelled');
});
