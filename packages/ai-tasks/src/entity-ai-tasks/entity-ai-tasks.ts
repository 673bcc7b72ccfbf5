import { ModspecError } from '@modspec/core';
import { canContinue, type Goal } from '../goals/goal.js';
import { EntryList } from '../scheduler/entry-list.js';
import type { Entry } from '../scheduler/entry.js';
import type { StopReason } from '../scheduler/events.js';
import type { Obstacle } from '../scheduler/explanation.js';
import { Scheduler } from '../scheduler/scheduler.js';
import type { EntityAITasksVersion } from '../versions.js';
import { forbids } from './forbids.js';

export const DEFAULT_TICK_RATE = 3;

export interface EntityAITasksOptions {
  readonly version: EntityAITasksVersion;
  /** Every so many updates, one is full. Default: 3. */
  readonly tickRate?: number;
}

/** The scheduler up to Minecraft 1.12.2, where goals exclude each other by mutex bits. */
export class EntityAITasks<G extends Goal = Goal> extends Scheduler<G> {
  declare readonly version: EntityAITasksVersion;
  /** Private in the game, where mods overwrite it. */
  tickRate = DEFAULT_TICK_RATE;
  #updateCount = 0;
  #disabledBits = 0;
  /** The running entries, in the order in which they started. */
  readonly #running = new EntryList<G>(this.rules.walk);
  /** Entries that wait for their `start` until the pass is over. */
  readonly #chosen =
    this.rules.runsFrom === 'choice' ? new EntryList<G>(this.rules.walk) : undefined;

  constructor({ version, tickRate = DEFAULT_TICK_RATE }: EntityAITasksOptions) {
    super(version, 'mutex');
    this.tickRate = tickRate;
  }

  get runningGoals(): G[] {
    return this.#running.toArray().map(({ goal }) => goal);
  }

  /** Only a full update starts goals, and looks at priorities and controls. */
  get nextUpdateIsFull(): boolean {
    return this.#updateCount % this.tickRate === 0;
  }

  /** `addGoal`, under the name that it has in these versions. */
  addTask(priority: number, task: G): void {
    this.addGoal(priority, task);
  }

  /** `removeGoal`, under the name that it has in these versions. */
  removeTask(task: G): void {
    this.removeGoal(task);
  }

  /** Only in 1.12.2. */
  disableControlFlag(bits: number): void {
    this.setControlFlag(bits, false);
  }

  /** Only in 1.12.2. */
  enableControlFlag(bits: number): void {
    this.setControlFlag(bits, true);
  }

  /** Only in 1.12.2. */
  setControlFlag(bits: number, enabled: boolean): void {
    if (!this.rules.canDisableControls) throw this.unsupported('disable controls');
    this.#disabledBits = enabled ? this.#disabledBits & ~bits : this.#disabledBits | bits;
  }

  /** @throws ModspecError `zero-tick-rate` or `concurrent-modification` where the game crashes. */
  onUpdateTasks(): void {
    if (this.tickRate === 0) throw zeroTickRate();
    const isFull = this.nextUpdateIsFull;
    this.#updateCount = (this.#updateCount + 1) | 0;
    if (isFull) this.#updateAll();
    else this.#stopFinished();
    const running = this.#running;
    running.rewind();
    for (let entry = running.next(); entry !== undefined; entry = running.next())
      entry.goal.tick?.();
  }

  #updateAll(): void {
    const { list, rules } = this;
    const chosen = this.#chosen;
    chosen?.clear();
    list.rewind();
    for (let entry = list.next(); entry !== undefined; entry = list.next()) {
      if (entry.running && (this.#goesOn(entry) || !rules.restartsInSameVisit)) continue;
      if (this.#isDisabled(entry) || this.#findForbidder(entry)) entry.declined = false;
      else if (entry.goal.canUse()) this.#start(entry);
      else entry.declined = true;
    }
    if (chosen === undefined) return;
    chosen.rewind();
    for (let entry = chosen.next(); entry !== undefined; entry = chosen.next())
      this.callStart(entry);
  }

  /** Stops a running entry that may not, or will not, continue. */
  #goesOn(entry: Entry<G>): boolean {
    const forbidder = this.#findForbidder(entry);
    if (this.#isDisabled(entry)) this.stop(entry, 'disabled');
    else if (forbidder) this.stop(entry, 'displaced', forbidder.goal);
    else if (canContinue(entry.goal)) return true;
    else this.stop(entry, 'finished');
    return false;
  }

  #stopFinished(): void {
    const running = this.#running;
    running.rewind();
    for (let entry = running.next(); entry !== undefined; entry = running.next()) {
      if (canContinue(entry.goal)) continue;
      entry.running = false;
      running.removeVisited(entry);
      this.callStop(entry, 'finished');
    }
  }

  #start(entry: Entry<G>): void {
    const { runsFrom, listsGoalOnce } = this.rules;
    entry.declined = false;
    entry.running = runsFrom !== 'end-of-start';
    if (this.#chosen) this.#chosen.append(entry);
    else this.callStart(entry);
    if (runsFrom === 'end-of-start') entry.running = true;
    // It joins even if its `start` has removed it. Then it runs on as a leftover.
    if (!listsGoalOnce || !this.#running.find(entry.goal)) this.#running.append(entry);
  }

  #isDisabled({ goal }: Entry<G>): boolean {
    // The game skips the test while nothing runs, and its signed comparison spares the sign bit.
    return this.#running.size > 0 && (this.#disabledBits & (goal.mutex ?? 0)) > 0;
  }

  #findForbidder(entry: Entry<G>): Entry<G> | undefined {
    const running = this.#running;
    for (let index = 0; index < running.size; index++) {
      const other = running.at(index) as Entry<G>;
      const counts = other !== entry && (other.listed || this.rules.leftoversForbid);
      if (counts && forbids(other, entry)) return other;
    }
    return undefined;
  }

  /** @internal */
  protected stop(entry: Entry<G>, reason: StopReason, by?: G): void {
    entry.running = false;
    // 1.12.2 compares entries by their goals, so this may take out a leftover instead.
    this.#running.remove(this.rules.listsGoalOnce ? this.#running.find(entry.goal) : entry);
    this.callStop(entry, reason, by);
  }

  /** @internal */
  protected findRunning(goal: G): Entry<G> | undefined {
    return this.#running.find(goal);
  }

  /** @internal */
  protected findObstacle(entry: Entry<G>): Obstacle<G> | undefined {
    const bits = entry.goal.mutex ?? 0;
    if (this.#isDisabled(entry))
      return { reason: 'bits-disabled', bits: bits & this.#disabledBits };
    const forbidder = this.#findForbidder(entry);
    if (!forbidder) return undefined;
    const blockedBy = forbidder.goal;
    if (forbidder.priority > entry.priority) return { reason: 'uninterruptible', blockedBy };
    return { reason: 'mutex-conflict', blockedBy, bits: bits & (blockedBy.mutex ?? 0) };
  }
}

function zeroTickRate(): ModspecError {
  const hint = 'Use 1 to make every update full.';
  return new ModspecError('zero-tick-rate', 'The game crashes: it divides by a tick rate of 0.', {
    hint,
  });
}
