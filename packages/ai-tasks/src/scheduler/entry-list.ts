import { ModspecError } from '@modspec/core';
import { nameOf, type Goal } from '../goals/goal.js';
import type { WalkRule } from '../versions.js';
import type { Entry } from './entry.js';

const MOST_CHANGES_IN_ONE_WALK = 10_000;

/**
 * Entries in order, with one walk (`rewind`, then `next`) that takes changes as Java's iterators do.
 * Walking, and changing it between walks, allocate nothing once it has reached its size.
 * The hot paths spell out `=== true` and `!== undefined`, which V8 tests much faster than truth.
 */
export class EntryList<G extends Goal> {
  size = 0;
  readonly #rule: WalkRule;
  /** Never shrinks, and always ends in `undefined`. */
  readonly #slots: (Entry<G> | undefined)[] = [undefined];
  #cursor = 0;
  #changesInWalk = 0;
  // Where the walk stood when the list first changed under it.
  #isChanged = false;
  #changedBy: Goal | undefined = undefined;
  #visitedAtChange = 0;
  #wasLastAtChange = false;

  constructor(rule: WalkRule) {
    this.#rule = rule;
  }

  at(index: number): Entry<G> | undefined {
    return this.#slots[index];
  }

  toArray(): Entry<G>[] {
    return this.#slots.slice(0, this.size) as Entry<G>[];
  }

  find(goal: G): Entry<G> | undefined {
    for (let index = 0; index < this.size; index++) {
      if (this.#slots[index]?.goal === goal) return this.#slots[index];
    }
    return undefined;
  }

  append(entry: Entry<G>): void {
    this.#noteChange();
    this.#slots[this.size++] = entry;
    this.#slots[this.size] = undefined;
  }

  remove(entry: Entry<G> | undefined): void {
    const index = entry ? this.#slots.indexOf(entry) : -1;
    if (index < 0) return;
    this.#noteChange();
    this.#close(index);
  }

  /** Removes the entry being visited without upsetting the walk, like `Iterator.remove`. */
  removeVisited(entry: Entry<G>): void {
    if (this.#slots[this.#cursor] === entry) this.#close(this.#cursor);
  }

  clear(): void {
    while (this.size > 0) this.#slots[--this.size] = undefined;
  }

  /** Begins a walk. */
  rewind(): void {
    this.#isChanged = false;
    this.#changesInWalk = 0;
    this.#cursor = -1;
  }

  /** @throws ModspecError `concurrent-modification` where the game crashes. */
  next(): Entry<G> | undefined {
    if (this.#isChanged === true && !this.#survivesChange()) return undefined;
    return this.#slots[++this.#cursor];
  }

  /** Like `next`, but passes over idle entries. */
  nextRunning(): Entry<G> | undefined {
    if (this.#isChanged === true && !this.#survivesChange()) return undefined;
    const slots = this.#slots;
    let index = this.#cursor + 1;
    let entry = slots[index];
    while (entry !== undefined && entry.running === false) entry = slots[++index];
    this.#cursor = index;
    return entry;
  }

  #survivesChange(): boolean {
    const endsQuietly =
      this.#rule === 'counted' ? this.size === this.#visitedAtChange : this.#wasLastAtChange;
    if (endsQuietly) return false;
    if (this.#rule !== 'tolerant') throw concurrentModification(this.#changedBy);
    if (++this.#changesInWalk > MOST_CHANGES_IN_ONE_WALK) throw endlessUpdate();
    this.#isChanged = false;
    return true;
  }

  #noteChange(): void {
    if (this.#isChanged) return;
    this.#isChanged = true;
    this.#visitedAtChange = this.#cursor + 1;
    this.#wasLastAtChange = this.#visitedAtChange === this.size;
    this.#changedBy = this.#cursor >= 0 ? this.#slots[this.#cursor]?.goal : undefined;
  }

  #close(index: number): void {
    for (let gap = index; gap < this.size; gap++) this.#slots[gap] = this.#slots[gap + 1];
    this.size--;
    if (index <= this.#cursor) this.#cursor--;
  }
}

function concurrentModification(goal: Goal | undefined): ModspecError {
  const culprit = goal ? nameOf(goal) : 'a goal';
  return new ModspecError(
    'concurrent-modification',
    `The game crashes ("Ticking entity"): ${culprit} adds or removes goals while the scheduler walks them.`,
    { hint: 'Make the change between ticks.' },
  );
}

function endlessUpdate(): ModspecError {
  const reason = 'The game hangs or crashes: goals keep adding goals, so the update never ends.';
  return new ModspecError('endless-update', reason, { hint: 'Make the change between ticks.' });
}
