import { expectTypeOf, test } from 'vitest';
import { EntityAITasks, getPreset, GoalSelector, Mob, type Flag, type Goal } from './index.js';

interface Spell extends Goal {
  readonly mana: number;
}

test("a mob's version decides its schedulers", () => {
  expectTypeOf(new Mob({ version: '1.8.9' }).goalSelector).toEqualTypeOf<EntityAITasks>();
  expectTypeOf(new Mob({ version: '1.21' }).targetSelector).toEqualTypeOf<GoalSelector>();
  // @ts-expect-error 1.21 has a GoalSelector.
  new EntityAITasks({ version: '1.21' }).onUpdateTasks();
  // @ts-expect-error There is no such preset.
  getPreset('dragon', '1.21');
});

test('goals and flags are checked', () => {
  const selector = new GoalSelector({ version: '1.21' });
  expectTypeOf(selector).toHaveProperty('removeAllGoals');
  // @ts-expect-error A goal needs canUse.
  selector.addGoal(1, { flags: ['MOVE'] });
  // @ts-expect-error There is no such flag.
  selector.addGoal(1, { flags: ['SWIM'], canUse: () => true });
});

test('events and explanations keep the type of the goals, and narrow by reason', () => {
  const selector = new GoalSelector<Spell>({ version: '1.21' });
  selector.on('stop', (event) => {
    expectTypeOf(event).not.toHaveProperty('by');
    if (event.reason === 'displaced') expectTypeOf(event.by).toEqualTypeOf<Spell>();
  });
  // @ts-expect-error There is no such event.
  selector.on('tick', () => {});
  const explanation = selector.explain({ mana: 1, canUse: () => true });
  if (explanation.reason === 'flag-held') {
    expectTypeOf(explanation.blockedBy).toEqualTypeOf<Spell>();
    expectTypeOf(explanation.flags).toEqualTypeOf<readonly Flag[]>();
  }
});
