import type { Flag } from '../goals/flags.js';
import type { Goal } from '../goals/goal.js';
import type { GoalDeclaration, GoalSettings, ScenarioStep } from './scenario.js';

/** What a scripted goal needs of the scenario around it. */
export interface Stage {
  log(call: string): void;
  perform(step: ScenarioStep): void;
}

/** A goal that does what its declaration says, and logs each call that it gets. */
export class ScriptedGoal implements Goal {
  readonly declaration: GoalDeclaration;
  readonly name: string;
  mutex: number | undefined;
  flags: readonly Flag[] | undefined;
  interruptible = true;
  everyTick = false;
  wantsToStart = false;
  #wantsToContinue: boolean | null = null;
  #runFor: number | null = null;
  #ticksSinceStart = 0;
  readonly #stage: Stage;

  constructor(declaration: GoalDeclaration, stage: Stage) {
    this.declaration = declaration;
    this.name = declaration.name;
    this.#stage = stage;
    this.set(declaration);
  }

  set(settings: GoalSettings): void {
    this.mutex = settings.mutex ?? this.mutex;
    this.flags = settings.flags ?? this.flags;
    this.interruptible = settings.interruptible ?? this.interruptible;
    this.everyTick = settings.everyTick ?? this.everyTick;
    this.wantsToStart = settings.canUse ?? this.wantsToStart;
    if (settings.canContinue !== undefined) this.#wantsToContinue = settings.canContinue;
    if (settings.runFor !== undefined) this.#runFor = settings.runFor;
  }

  canUse(): boolean {
    return this.#answer('use', this.wantsToStart);
  }

  canContinueToUse(): boolean {
    const isOver = this.#runFor !== null && this.#ticksSinceStart >= this.#runFor;
    return this.#answer('cont', !isOver && (this.#wantsToContinue ?? this.wantsToStart));
  }

  start(): void {
    this.#ticksSinceStart = 0;
    this.#act('start');
  }

  tick(): void {
    this.#ticksSinceStart++;
    this.#act('tick');
  }

  stop(): void {
    this.#act('stop');
  }

  #answer(poll: 'use' | 'cont', answer: boolean): boolean {
    this.#stage.log(`${poll}:${this.name}${answer ? '+' : '-'}`);
    return answer;
  }

  #act(call: 'start' | 'tick' | 'stop'): void {
    this.#stage.log(`${call}:${this.name}`);
    for (const step of this.declaration.on?.[call] ?? []) this.#stage.perform(step);
  }
}
