import type { Timeline } from '@modspec/ai-tasks';
import type { JSX } from 'preact';
import { describeCell } from './describe-cell.js';
import { wishesAt, type Plan } from './plan.js';

interface GoalGridProps {
  readonly plan: Plan;
  readonly timeline: Timeline;
  /** The chosen column, from 0. */
  readonly tick: number;
  readonly onFlip: (goal: string, tick: number) => void;
}

export function GoalGrid({ plan, timeline, tick, onFlip }: GoalGridProps): JSX.Element {
  return (
    <div class="scroll">
      <table class="goal-grid">
        <thead>
          <tr>
            <th>Wishes at tick {tick + 1}</th>
            <th class="number">Priority</th>
            {timeline.ticks.map((each, index) => (
              <th key={index} class={index === tick ? 'chosen' : undefined}>
                {each.tick % 5 === 0 && <span>{each.tick}</span>}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {timeline.rows.map(({ name, priority, selector, cells }) => (
            <tr key={name}>
              <th>
                <label>
                  <input
                    type="checkbox"
                    checked={wishesAt(plan, name, tick)}
                    onChange={() => onFlip(name, tick)}
                  />{' '}
                  {name}
                </label>
                {selector === 'target' && <span class="muted"> target</span>}
              </th>
              <td class="number">{priority}</td>
              {cells.map((cell, index) => (
                <td
                  key={index}
                  class={`cell ${cell.state} ${index === tick ? 'chosen' : ''}`}
                  title={`Tick ${index + 1}: ${name} ${describeCell(cell)}`}
                  onClick={() => onFlip(name, index)}
                />
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
