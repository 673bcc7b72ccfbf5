import { EntityAITasks } from '../entity-ai-tasks/entity-ai-tasks.js';
import type { GoalSelector } from '../goal-selector/goal-selector.js';
import type { Flag } from '../goals/flags.js';
import { Mob, type SchedulerOf } from '../mob/mob.js';
import type { AiTasksVersion } from '../versions.js';
import type { Scenario, ScenarioStep, SelectorName } from './scenario.js';
import { ScriptedGoal, type Stage } from './scripted-goal.js';

type ScriptedScheduler = SchedulerOf<AiTasksVersion, ScriptedGoal>;

/** A mob with a scenario's goals, which carries out every step but `tick`. */
export class ScriptedMob implements Stage {
  readonly mob: Mob<AiTasksVersion, ScriptedGoal>;
  readonly goals: ReadonlyMap<string, ScriptedGoal>;
  readonly #spend: (steps: number) => void;
  #calls: string[] = [];

  /** The scenario must be free of faults. */
  constructor({ version, given }: Scenario, spend: (steps: number) => void) {
    this.#spend = spend;
    this.mob = new Mob({ ...given, version });
    this.goals = new Map(given.goals.map((goal) => [goal.name, new ScriptedGoal(goal, this)]));
    for (const { name, added = true } of given.goals) if (added) this.perform({ add: name });
  }

  get schedulers(): ScriptedScheduler[] {
    return [this.mob.targetSelector, this.mob.goalSelector];
  }

  get entryCount(): number {
    return this.mob.targetSelector.size + this.mob.goalSelector.size;
  }

  schedulerOf({ declaration }: ScriptedGoal): ScriptedScheduler {
    return this.#scheduler(declaration.selector);
  }

  log(call: string): void {
    this.#calls.push(call);
  }

  /** The calls logged since this was last asked. */
  takeCalls(): string[] {
    const calls = this.#calls;
    this.#calls = [];
    return calls;
  }

  perform(step: ScenarioStep): void {
    this.#spend('set' in step ? 1 : searchCost(this.entryCount));
    if ('set' in step) {
      this.#goal(step.set).set(step);
    } else if ('add' in step) {
      const goal = this.#goal(step.add);
      this.schedulerOf(goal).addGoal(step.priority ?? goal.declaration.priority, goal);
    } else if ('remove' in step) {
      const goal = this.#goal(step.remove);
      this.schedulerOf(goal).removeGoal(goal);
    } else if ('removeAll' in step) {
      const names = new Set(step.removeAll);
      const selector = this.#scheduler(step.selector) as GoalSelector<ScriptedGoal>;
      selector.removeAllGoals(({ name }) => names.has(name));
    } else if ('disable' in step) {
      setControls(this.#scheduler(step.selector), step.disable, false);
    } else if ('enable' in step) {
      setControls(this.#scheduler(step.selector), step.enable, true);
    }
  }

  #goal(name: string): ScriptedGoal {
    return this.goals.get(name) as ScriptedGoal;
  }

  #scheduler(selector: SelectorName = 'goal'): ScriptedScheduler {
    return selector === 'goal' ? this.mob.goalSelector : this.mob.targetSelector;
  }
}

/** The steps that one search through a list counts as. Comparing two goals is far less than one. */
export function searchCost(entryCount: number): number {
  return 1 + Math.floor(entryCount / 32);
}

function setControls(
  scheduler: ScriptedScheduler,
  controls: number | readonly Flag[],
  enabled: boolean,
): void {
  if (scheduler instanceof EntityAITasks) scheduler.setControlFlag(controls as number, enabled);
  else for (const flag of controls as Flag[]) scheduler.setControlFlag(flag, enabled);
}
