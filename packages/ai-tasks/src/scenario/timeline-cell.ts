import type { Scheduler } from '../scheduler/scheduler.js';
import type { ScriptedGoal } from './scripted-goal.js';
import type { TimelineCell, TimelineEvent } from './timeline.js';

const quiet = (state: 'running' | 'waiting' | 'idle' | 'absent'): TimelineCell =>
  Object.freeze({ state, started: false, stopped: false });

// Nearly every cell of a long timeline is one of these, so they are shared.
const RUNNING = quiet('running');
const WAITING = quiet('waiting');
const IDLE = quiet('idle');
const ABSENT = quiet('absent');

/** A goal's cell at the end of a tick that had these events. */
export function toCell(
  goal: ScriptedGoal,
  scheduler: Scheduler<ScriptedGoal>,
  events: readonly TimelineEvent[],
): TimelineCell {
  const cell = toQuietCell(goal, scheduler);
  const calls = events.filter((event) => event.goal === goal.name).map(({ type }) => type);
  if (calls.length === 0) return cell;
  return { ...cell, started: calls.includes('start'), stopped: calls.includes('stop') };
}

/** Joins the scheduler's view of a goal with its wish, which only a script can know unasked. */
function toQuietCell(goal: ScriptedGoal, scheduler: Scheduler<ScriptedGoal>): TimelineCell {
  if (scheduler.isRunning(goal)) return RUNNING;
  if (!scheduler.has(goal)) return ABSENT;
  if (!goal.wantsToStart) return IDLE;
  const { running: _, ...obstacle } = scheduler.explain(goal);
  if (['unwilling', 'waiting', 'stranded'].includes(obstacle.reason)) return WAITING;
  const named = 'blockedBy' in obstacle && { blockedBy: obstacle.blockedBy.name };
  return {
    state: 'blocked',
    started: false,
    stopped: false,
    ...obstacle,
    ...named,
  } as TimelineCell;
}
