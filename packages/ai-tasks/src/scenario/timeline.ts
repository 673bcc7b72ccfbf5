import type { StopReason } from '../scheduler/events.js';
import type { Obstacle } from '../scheduler/explanation.js';
import type { AiTasksVersion } from '../versions.js';
import type { SelectorName } from './scenario.js';

/**
 * A goal at the end of one tick.
 * - `blocked`: it wants to start, and something is in its way.
 * - `waiting`: it wants to start, and only a full tick is missing.
 * - `idle`: it does not want to start.
 * - `absent`: it is not in the scheduler.
 */
export type TimelineCell = {
  /** Whether it got `start` in this tick. */
  readonly started: boolean;
  /** Whether it got `stop` in this tick. */
  readonly stopped: boolean;
} & (
  | { readonly state: 'running' | 'waiting' | 'idle' | 'absent' }
  | ({ readonly state: 'blocked' } & Obstacle<string>)
);

export interface TimelineRow {
  readonly name: string;
  readonly selector: SelectorName;
  /** As declared. */
  readonly priority: number;
  /** One for each tick. */
  readonly cells: readonly TimelineCell[];
}

export type TimelineEvent = {
  /** Counted from 1. A `remove` step belongs to the tick before it. */
  readonly tick: number;
  readonly goal: string;
} & (
  | { readonly type: 'start' }
  | { readonly type: 'stop'; readonly reason: StopReason; readonly by?: string }
);

/** One tick, or one `remove` or `removeAll` step. */
export interface TraceItem {
  /** Such as `use:walk+`, `cont:walk-`, `start:walk`, `tick:walk` and `stop:walk`. */
  readonly calls: readonly string[];
  /** Afterwards, the target scheduler's first. Absent if the game crashed. */
  readonly running?: readonly string[];
}

/** What happened in a scenario, as plain data. */
export interface Timeline {
  readonly version: AiTasksVersion;
  /** The ticks that were completed. Only a full one can start a goal. */
  readonly ticks: readonly { readonly tick: number; readonly full: boolean }[];
  /** One for each declared goal, in the order of declaration. */
  readonly rows: readonly TimelineRow[];
  readonly events: readonly TimelineEvent[];
  readonly trace: readonly TraceItem[];
  /** The crash that ended the run. */
  readonly crash?: { readonly tick: number; readonly code: string; readonly message: string };
}
