import { ModspecError } from '@modspec/core';
import { EventEmitter } from 'eventemitter3';
import { findForeignControls } from '../goals/controls.js';
import { nameOf, type Goal } from '../goals/goal.js';
import { rulesOf, type AiTasksVersion, type VersionRules } from '../versions.js';
import { EntryList } from './entry-list.js';
import { Entry, type GoalEntry } from './entry.js';
import type { SchedulerEvents, StopEvent, StopReason } from './events.js';
import type { Explanation, Obstacle } from './explanation.js';

/** What `EntityAITasks` and `GoalSelector` share: the list of goals, events and explanations. */
export abstract class Scheduler<G extends Goal = Goal> extends EventEmitter<SchedulerEvents<G>> {
  readonly version: AiTasksVersion;
  /** @internal */
  protected readonly rules: VersionRules;
  /** @internal */
  protected readonly list: EntryList<G>;

  /** @internal */
  constructor(version: AiTasksVersion, controls: VersionRules['controls']) {
    super();
    this.version = version;
    this.rules = rulesOf(version);
    this.list = new EntryList(this.rules.walk);
    if (this.rules.controls === controls) return;
    const hint = `Use ${controls === 'mutex' ? 'GoalSelector' : 'EntityAITasks'}.`;
    const reason = `Minecraft ${version} has another scheduler.`;
    throw new ModspecError('unknown-version', reason, { hint });
  }

  /** In the order in which they were added. The game never sorts them by priority. */
  get entries(): GoalEntry<G>[] {
    return this.list.toArray().map(({ goal, priority }) => ({ goal, priority }));
  }

  /** @internal */
  get size(): number {
    return this.list.size;
  }

  /** In the order in which they are ticked. */
  abstract get runningGoals(): G[];

  has(goal: G): boolean {
    return this.list.find(goal) !== undefined;
  }

  isRunning(goal: G): boolean {
    return this.findRunning(goal) !== undefined;
  }

  /** A goal that is already listed gets a second entry up to 1.8.9, and is ignored later. */
  addGoal(priority: number, goal: G): void {
    assertUsable(priority, goal, this.version);
    if (this.rules.listsGoalOnce && this.has(goal)) return;
    this.list.append(new Entry(goal, priority));
  }

  /** Stops it at once if it runs. */
  removeGoal(goal: G): void {
    for (const entry of this.list.toArray()) {
      if (entry.goal !== goal) continue;
      if (entry.running) this.stop(entry, 'removed');
      this.unlist(entry);
    }
  }

  /** Why a goal runs or not at this moment. It calls no method of any goal, and changes nothing. */
  explain(goal: G): Explanation<G> {
    const running = this.findRunning(goal);
    if (running) {
      const losingTo = running.listed ? this.findObstacle(running) : undefined;
      return { running: true, reason: 'running', ...(losingTo && { losingTo }) };
    }
    const entries = this.list.toArray().filter((entry) => entry.goal === goal);
    const obstacles = entries.map((entry) => this.findObstacle(entry));
    const free = entries.find((_, index) => !obstacles[index]);
    if (free?.running) return { running: false, reason: 'stranded' };
    if (free) return { running: false, reason: free.declined ? 'unwilling' : 'waiting' };
    return { running: false, ...(obstacles[0] ?? { reason: 'not-listed' }) };
  }

  /** @internal */
  protected abstract findRunning(goal: G): Entry<G> | undefined;

  /** @internal What keeps an idle entry from starting, or a running one from going on. */
  protected abstract findObstacle(entry: Entry<G>): Obstacle<G> | undefined;

  /** @internal */
  protected abstract stop(entry: Entry<G>, reason: StopReason, by?: G): void;

  /** @internal */
  protected unlist(entry: Entry<G>): void {
    entry.listed = false;
    this.list.remove(entry);
  }

  /** @internal */
  protected callStart({ goal, priority }: Entry<G>): void {
    if (this.listenerCount('start') > 0) this.emit('start', { goal, priority });
    goal.start?.();
  }

  /** @internal */
  protected callStop({ goal, priority }: Entry<G>, reason: StopReason, by?: G): void {
    if (this.listenerCount('stop') > 0) {
      this.emit('stop', { goal, priority, reason, ...(by && { by }) } as StopEvent<G>);
    }
    goal.stop?.();
  }

  /** @internal */
  protected unsupported(feature: string): ModspecError {
    return new ModspecError('not-in-version', `Minecraft ${this.version} cannot ${feature}.`);
  }
}

function assertUsable(priority: number, goal: Goal, version: AiTasksVersion): void {
  if (typeof goal?.canUse !== 'function') {
    const hint = 'Give the priority first, then a goal with canUse (shouldExecute up to 1.12.2).';
    throw new ModspecError('invalid-goal', 'This goal has no canUse method.', { hint });
  }
  if ((priority | 0) !== priority) {
    const reason = `The priority ${priority} of ${nameOf(goal)} is no 32-bit integer.`;
    throw new ModspecError('invalid-goal', reason);
  }
  const foreign = findForeignControls(goal, version);
  if (foreign) {
    throw new ModspecError('invalid-goal', `Cannot add ${nameOf(goal)}: ${foreign.reason}.`);
  }
}
