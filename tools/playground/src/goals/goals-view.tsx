import { AI_TASKS_VERSIONS, getPreset, PRESET_MOBS, type GoalDeclaration } from '@modspec/ai-tasks';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { Field, Select } from '../ui/field.js';
import { messageOf, Problem } from '../ui/problem.js';
import { AddGoal } from './add-goal.js';
import { describeCell } from './describe-cell.js';
import { GoalGrid } from './goal-grid.js';
import { flipWish, runPlan, TICK_COUNT, type Plan } from './plan.js';

const EXAMPLE: Plan = {
  mob: 'zombie',
  version: '1.20.1',
  added: [{ name: 'Dance', priority: 3, flags: ['MOVE'] }],
  flips: new Map([
    ['Dance', [0]],
    ['ZombieAttack', [8, 20]],
    ['RandomLookAround', [4]],
  ]),
};

export function GoalsView(): JSX.Element {
  const [{ plan, timeline }, setRun] = useState(() => ({
    plan: EXAMPLE,
    timeline: runPlan(EXAMPLE),
  }));
  const [tick, setTick] = useState(12);
  const [problem, setProblem] = useState<string>();

  function change(next: Plan): void {
    try {
      setRun({ plan: next, timeline: runPlan(next) });
      setProblem(undefined);
    } catch (error) {
      setProblem(messageOf(error));
    }
  }

  function flip(goal: string, at: number): void {
    setTick(at);
    change(flipWish(plan, goal, at));
  }

  const add = (goal: GoalDeclaration): void =>
    change(flipWish({ ...plan, added: [...plan.added, goal] }, goal.name, 0));
  const remove = (goal: GoalDeclaration): void =>
    change({
      ...plan,
      added: plan.added.filter((each) => each !== goal),
      flips: new Map(plan.flips).set(goal.name, []),
    });

  return (
    <div class="columns result-first">
      <div class="stack">
        <div class="card">
          <div class="row">
            <Select
              label="Mob"
              value={plan.mob}
              options={PRESET_MOBS}
              onChange={(mob) => change({ ...plan, mob })}
            />
            <Select
              label="Minecraft"
              value={plan.version}
              options={AI_TASKS_VERSIONS}
              onChange={(version) => change({ ...plan, version })}
            />
          </div>
          <p class="muted">
            {getPreset(plan.mob, plan.version).caveat ??
              'The goals that this mob has in the game, and yours.'}
          </p>
          <div class="row">
            {plan.added.map((goal) => (
              <button key={goal.name} class="small" onClick={() => remove(goal)}>
                Remove {goal.name}
              </button>
            ))}
          </div>
        </div>
        <AddGoal onAdd={add} />
        <Problem message={problem} />
      </div>
      <div class="stack">
        <div class="card">
          <GoalGrid plan={plan} timeline={timeline} tick={tick} onFlip={flip} />
          <div class="row muted">
            {['running', 'blocked', 'waiting'].map((state) => (
              <span key={state}>
                <i class={`cell ${state}`} /> {state}
              </span>
            ))}
            <span>Click a cell or tick a box to flip a wish from that tick on.</span>
          </div>
        </div>
        <div class="card">
          <Field label={`Tick ${tick + 1}`}>
            <input
              type="range"
              max={TICK_COUNT - 1}
              value={tick}
              onInput={(event) => setTick(event.currentTarget.valueAsNumber)}
            />
          </Field>
          <ul role="status" aria-label="At this tick">
            {timeline.rows.map(
              ({ name, cells: { [tick]: cell } }) =>
                cell &&
                cell.state !== 'idle' && (
                  <li key={name}>
                    <strong>{name}</strong> {describeCell(cell)}.
                  </li>
                ),
            )}
          </ul>
        </div>
      </div>
    </div>
  );
}
