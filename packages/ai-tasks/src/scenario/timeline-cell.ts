import type { Explanation } from '../scheduler/explanation.js';
import type { ScriptedGoal } from './scripted-goal.js';
import type { TimelineCell } from './timeline.js';

/** Joins the scheduler's view of a goal with its wish, which only a script can know unasked. */
export function toCell(
  goal: ScriptedGoal,
  explanation: Explanation<ScriptedGoal>,
  calls: Pick<TimelineCell, 'started' | 'stopped'>,
): TimelineCell {
  if (explanation.running) return { state: 'running', ...calls };
  if (explanation.reason === 'not-listed') return { state: 'absent', ...calls };
  if (!goal.wantsToStart) return { state: 'idle', ...calls };
  switch (explanation.reason) {
    case 'unwilling':
    case 'waiting':
    case 'stranded':
      return { state: 'waiting', ...calls };
    default: {
      const { running: _, ...obstacle } = explanation;
      const named = 'blockedBy' in obstacle ? { blockedBy: obstacle.blockedBy.name } : {};
      return { state: 'blocked', ...calls, ...obstacle, ...named } as TimelineCell;
    }
  }
}
