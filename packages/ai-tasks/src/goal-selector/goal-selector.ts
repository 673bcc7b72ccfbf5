import { INT_MAX } from '@modspec/core';
import { bitOf, toFlags, toMask, type Flag } from '../goals/flags.js';
import { canContinue, type Goal } from '../goals/goal.js';
import type { Entry } from '../scheduler/entry.js';
import type { StopReason } from '../scheduler/events.js';
import type { Obstacle } from '../scheduler/explanation.js';
import { Scheduler } from '../scheduler/scheduler.js';
import type { GoalSelectorVersion } from '../versions.js';
import { FlagHolders, lowestFlag } from './flag-holders.js';

export interface GoalSelectorOptions {
  readonly version: GoalSelectorVersion;
}

/** The scheduler from Minecraft 1.16.5 on, where goals take flags from each other. */
export class GoalSelector<G extends Goal = Goal> extends Scheduler<G> {
  declare readonly version: GoalSelectorVersion;
  readonly #holders = new FlagHolders<G>();
  #disabled = 0;
  /** Ghosts included. While it is 0, two of an update's three walks have nothing to do. */
  #runningCount = 0;

  constructor({ version }: GoalSelectorOptions) {
    super(version, 'flags');
  }

  get runningGoals(): G[] {
    return this.list
      .toArray()
      .filter(({ running }) => running)
      .map(({ goal }) => goal);
  }

  /** Drops goals without `stop`, so one that runs keeps its flags as a ghost. Not in 1.16.5. */
  removeAllGoals(filter: (goal: G) => boolean = () => true): void {
    if (!this.rules.canRemoveAll) throw this.unsupported('remove all goals at once');
    for (const entry of this.list.toArray()) if (filter(entry.goal)) this.unlist(entry);
  }

  disableControlFlag(flag: Flag): void {
    this.setControlFlag(flag, false);
  }

  enableControlFlag(flag: Flag): void {
    this.setControlFlag(flag, true);
  }

  setControlFlag(flag: Flag, enabled: boolean): void {
    this.#disabled = enabled ? this.#disabled & ~bitOf(flag) : this.#disabled | bitOf(flag);
  }

  /**
   * A full update.
   * @throws ModspecError `concurrent-modification` where the game crashes.
   */
  tick(): void {
    if (this.#runningCount > 0) this.#cleanUp();
    this.#holders.releaseStopped();
    this.#startCandidates();
    this.tickRunningGoals(true);
  }

  /** With `false`, a light update (1.18+): it ticks only the running goals that have `everyTick`. */
  tickRunningGoals(tickAll: boolean): void {
    if (this.#runningCount === 0) return;
    const { list } = this;
    list.rewind();
    for (let entry = list.nextRunning(); entry !== undefined; entry = list.nextRunning()) {
      if (tickAll || entry.goal.everyTick === true) entry.goal.tick?.();
    }
  }

  #cleanUp(): void {
    const { list } = this;
    list.rewind();
    for (let entry = list.nextRunning(); entry !== undefined; entry = list.nextRunning()) {
      const isDisabled = this.#disabled !== 0 && (entry.flagMask() & this.#disabled) !== 0;
      if (isDisabled) this.stop(entry, 'disabled');
      else if (!canContinue(entry.goal)) this.stop(entry, 'finished');
    }
  }

  #startCandidates(): void {
    const { list } = this;
    list.rewind();
    for (let entry = list.next(); entry !== undefined; entry = list.next()) {
      if (entry.running === true) continue;
      if (!this.#isCandidate(entry)) entry.declined = false;
      else if (entry.goal.canUse()) this.#start(entry);
      else entry.declined = true;
    }
  }

  #isCandidate(entry: Entry<G>): boolean {
    const { priority } = entry;
    // The game gives a free flag a stand-in holder of the lowest priority, which has to be beaten.
    if (priority === INT_MAX) return entry.flagMask() === 0;
    if ((this.#holders.held | this.#disabled) === 0) return true;
    const wanted = entry.flagMask();
    return (wanted & this.#disabled) === 0 && this.#holders.canTakeAll(wanted, priority);
  }

  #start(entry: Entry<G>): void {
    for (let rest = entry.flagMask(); rest !== 0; rest &= rest - 1) {
      const flag = lowestFlag(rest);
      const holder = this.#holders.get(flag);
      if (holder) this.stop(holder, 'displaced', entry.goal);
      this.#holders.set(flag, entry);
    }
    entry.running = true;
    entry.declined = false;
    this.#runningCount++;
    this.callStart(entry);
  }

  /** @internal */
  protected stop(entry: Entry<G>, reason: StopReason, by?: G): void {
    if (!entry.running) return;
    entry.running = false;
    this.#runningCount--;
    this.callStop(entry, reason, by);
  }

  /** @internal */
  protected findRunning(goal: G): Entry<G> | undefined {
    const entry = this.list.find(goal);
    return entry?.running ? entry : undefined;
  }

  /** @internal */
  protected findObstacle({ goal, priority, running }: Entry<G>): Obstacle<G> | undefined {
    const wanted = toMask(goal.flags);
    const disabled = wanted & this.#disabled;
    if (disabled !== 0) return { reason: 'flag-disabled', flags: toFlags(disabled) };
    if (running || wanted === 0) return undefined;
    if (priority === INT_MAX) return { reason: 'lowest-priority' };
    return this.#holders.findObstacle(wanted, priority);
  }
}
