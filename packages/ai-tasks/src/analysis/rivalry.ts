import { INT_MAX } from '@modspec/core';
import { forbids } from '../entity-ai-tasks/forbids.js';
import { yieldsTo } from '../goal-selector/flag-holders.js';
import { rulesOf, type AiTasksVersion, type VersionRules } from '../versions.js';
import type { ListedGoal } from './listed-goal.js';

/** Why a goal cannot start, whatever it wishes. */
export type NeverStartsReason = 'lowest-priority' | 'zero-tick-rate';

/** How the goals of one list treat each other, by the rules that the schedulers use. */
export class Rivalry {
  readonly goals: readonly ListedGoal[];
  readonly rules: VersionRules;
  /** The ticks from one full update to the next. */
  readonly fullTickInterval: number;

  constructor(goals: readonly ListedGoal[], version: AiTasksVersion, tickRate: number) {
    this.goals = goals;
    this.rules = rulesOf(version);
    if (this.rules.controls === 'mutex') this.fullTickInterval = Math.abs(tickRate);
    else this.fullTickInterval = this.rules.halfRateBy ? 2 : 1;
  }

  neverStarts({ priority, mask }: ListedGoal): NeverStartsReason | undefined {
    if (this.fullTickInterval === 0) return 'zero-tick-rate';
    const cannotTakeFlags = this.rules.controls === 'flags' && priority === INT_MAX;
    return cannotTakeFlags && mask !== 0 ? 'lowest-priority' : undefined;
  }

  /** The goals that it can meet: those of its scheduler, if both can start. */
  peersOf(goal: ListedGoal): ListedGoal[] {
    if (this.neverStarts(goal)) return [];
    return this.goals.filter(
      (other) => other !== goal && other.selector === goal.selector && !this.neverStarts(other),
    );
  }

  /** Whether one peer, while it runs, keeps another from starting. */
  blocks(running: ListedGoal, other: ListedGoal): boolean {
    if (this.rules.controls === 'mutex') return forbids(running, other);
    return shareControls(running, other) && !yieldsTo(running, other.priority);
  }

  /** Whether one peer can start while another runs, and so stops it. */
  interrupts(starting: ListedGoal, running: ListedGoal): boolean {
    return !this.blocks(running, starting) && this.blocks(starting, running);
  }

  runTogether(one: ListedGoal, other: ListedGoal): boolean {
    return !this.blocks(one, other) && !this.blocks(other, one);
  }
}

export function shareControls(one: ListedGoal, other: ListedGoal): boolean {
  return (one.mask & other.mask) !== 0;
}
