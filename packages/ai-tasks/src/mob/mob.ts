import { EntityAITasks } from '../entity-ai-tasks/entity-ai-tasks.js';
import { GoalSelector } from '../goal-selector/goal-selector.js';
import { bitOf, type Flag } from '../goals/flags.js';
import type { Goal } from '../goals/goal.js';
import { rulesOf } from '../versions.js';
import type {
  AiTasksVersion,
  EntityAITasksVersion,
  GoalSelectorVersion,
  VersionRules,
} from '../versions.js';

/** The scheduler class of a version. */
export type SchedulerOf<
  Version extends AiTasksVersion,
  G extends Goal = Goal,
> = Version extends EntityAITasksVersion ? EntityAITasks<G> : GoalSelector<G>;

/** A mob's counters before its first tick. Each is 0 by default. */
export interface MobTiming {
  /** Up to 1.12.2. Default: 3. */
  readonly tickRate?: number;
  readonly entityId?: number;
  readonly serverTick?: number;
  /** The game's `tickCount`, which is 0 when a mob is spawned or loaded. */
  readonly age?: number;
}

export interface MobOptions<Version extends AiTasksVersion = AiTasksVersion> extends MobTiming {
  readonly version: Version;
}

/** What takes a mob's controls away. */
export interface Riding {
  /** Another mob rides and steers it. */
  readonly steered?: boolean;
  readonly inBoat?: boolean;
}

const CONTROL_RESET_INTERVAL = 5;

/** A mob's two schedulers, which share nothing but the clock. */
export class Mob<Version extends AiTasksVersion = AiTasksVersion, G extends Goal = Goal> {
  readonly version: Version;
  /** Whom to attack: `targetTasks` up to 1.12.2. */
  readonly targetSelector: SchedulerOf<Version, G>;
  /** What to do: `tasks` up to 1.12.2. */
  readonly goalSelector: SchedulerOf<Version, G>;
  readonly entityId: number = 0;
  serverTick = 0;
  age = 0;
  /**
   * Once set, even to `{}`, every fifth tick resets MOVE, LOOK and JUMP from it, as the game does
   * from 1.12.2 on. Until then the controls stay as you set them.
   */
  riding: Riding | undefined = undefined;
  readonly #rules: VersionRules;

  constructor(options: MobOptions<Version>) {
    const { version, tickRate, entityId = 0, serverTick = 0, age = 0 } = options;
    this.#rules = rulesOf(version);
    const createScheduler = (): SchedulerOf<Version, G> =>
      (this.#rules.controls === 'mutex'
        ? new EntityAITasks({ version: version as EntityAITasksVersion, tickRate })
        : new GoalSelector({ version: version as GoalSelectorVersion })) as SchedulerOf<Version, G>;
    this.version = version;
    this.targetSelector = createScheduler();
    this.goalSelector = createScheduler();
    this.entityId = entityId;
    this.serverTick = serverTick;
    this.age = age;
  }

  /** Only a full tick can start a goal. */
  get nextTickIsFull(): boolean {
    const { goalSelector } = this;
    if (goalSelector instanceof EntityAITasks) return goalSelector.nextUpdateIsFull;
    return this.#isFull(increment(this.age), increment(this.serverTick));
  }

  /**
   * One game tick: the target scheduler, then the goal scheduler.
   * @throws ModspecError `zero-tick-rate` or `concurrent-modification` where the game crashes.
   */
  tick(): void {
    this.age = increment(this.age);
    this.serverTick = increment(this.serverTick);
    if (this.#rules.controls === 'mutex') {
      (this.targetSelector as EntityAITasks<G>).onUpdateTasks();
      (this.goalSelector as EntityAITasks<G>).onUpdateTasks();
    } else if (this.#isFull(this.age, this.serverTick)) {
      (this.targetSelector as GoalSelector<G>).tick();
      (this.goalSelector as GoalSelector<G>).tick();
    } else {
      (this.targetSelector as GoalSelector<G>).tickRunningGoals(false);
      (this.goalSelector as GoalSelector<G>).tickRunningGoals(false);
    }
    if (this.riding && this.age % CONTROL_RESET_INTERVAL === 0) this.#resetControls(this.riding);
  }

  /** From 1.12.2 on, a leash that snaps disables MOVE, and a slack one enables it. */
  updateLeash(leash: 'snapped' | 'slack'): void {
    this.#setControl('MOVE', leash === 'slack');
  }

  #isFull(age: number, serverTick: number): boolean {
    const { halfRateBy } = this.#rules;
    if (halfRateBy === undefined || age <= 1) return true;
    return (((halfRateBy === 'age' ? age : serverTick) + this.entityId) & 1) === 0;
  }

  #resetControls({ steered, inBoat }: Riding): void {
    this.#setControl('MOVE', !steered);
    this.#setControl('LOOK', !steered);
    this.#setControl('JUMP', !steered && !inBoat);
  }

  #setControl(flag: Flag, enabled: boolean): void {
    if (!this.#rules.canDisableControls) return;
    const scheduler: EntityAITasks<G> | GoalSelector<G> = this.goalSelector;
    if (scheduler instanceof EntityAITasks) scheduler.setControlFlag(bitOf(flag), enabled);
    else scheduler.setControlFlag(flag, enabled);
  }
}

/** Java's `counter++`, which wraps around. */
function increment(counter: number): number {
  return (counter + 1) | 0;
}
