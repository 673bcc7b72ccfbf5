import type { Flag } from './flags.js';

/**
 * One behaviour of a mob ("AI task" before 1.14): a plain object or a class instance.
 * Its properties are read afresh whenever they are needed, so they may change or be getters.
 */
export interface Goal {
  /** Only for messages. */
  readonly name?: string;
  /** The controls that it needs up to 1.12.2: 1 moves, 2 looks, 4 jumps. Default: none. */
  readonly mutex?: number;
  /** The controls that it needs from 1.16.5 on. Default: none. A frozen array is read faster. */
  readonly flags?: readonly Flag[];
  /** Default: true. */
  readonly interruptible?: boolean;
  /** The game's `requiresUpdateEveryTick`, from 1.18 on. Default: false. */
  readonly everyTick?: boolean;
  /** `shouldExecute` up to 1.12.2. */
  canUse(): boolean;
  /** `shouldContinueExecuting` up to 1.12.2. Default: `canUse`. */
  canContinueToUse?(): boolean;
  /** `startExecuting` up to 1.12.2. */
  start?(): void;
  /** `resetTask` up to 1.12.2. */
  stop?(): void;
  /** `updateTask` up to 1.12.2. */
  tick?(): void;
}

export function canContinue(goal: Goal): boolean {
  return goal.canContinueToUse ? goal.canContinueToUse() : goal.canUse();
}

export function nameOf(goal: Goal): string {
  return goal.name === undefined ? 'a goal' : `the goal ${goal.name}`;
}
