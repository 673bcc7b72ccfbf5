import type { Flag } from '../goals/flags.js';
import type { MobTiming } from '../mob/mob.js';
import type { AiTasksVersion } from '../versions.js';

/** Which of a mob's two schedulers. */
export type SelectorName = 'goal' | 'target';

/** All of a scripted goal that a step can change. */
export interface GoalSettings {
  /** Its controls up to 1.12.2. */
  readonly mutex?: number;
  /** Its controls from 1.16.5 on. */
  readonly flags?: readonly Flag[];
  /** Default: true. */
  readonly interruptible?: boolean;
  readonly everyTick?: boolean;
  /** Its wish to start. Default: false. */
  readonly canUse?: boolean;
  /** Its wish to go on. Default: null, the same as `canUse`. */
  readonly canContinue?: boolean | null;
  /** It wishes to stop once it has had so many `tick` calls since its `start`. */
  readonly runFor?: number | null;
}

/** A goal as data. */
export interface GoalDeclaration extends GoalSettings {
  /** Without spaces. */
  readonly name: string;
  /** Lower is better. */
  readonly priority: number;
  /** Default: `goal`. */
  readonly selector?: SelectorName;
  /** With false it is only declared, for a later `add`. */
  readonly added?: boolean;
  /** Steps that it takes inside its own calls. */
  readonly on?: {
    readonly start?: readonly (SetStep | ListStep)[];
    readonly tick?: readonly (SetStep | ListStep)[];
    readonly stop?: readonly SetStep[];
  };
  /** Its Java class. Only for the reader. */
  readonly class?: string;
  /** Only for the reader. */
  readonly note?: string;
}

export interface SetStep extends GoalSettings {
  readonly set: string;
}

export type ListStep =
  { readonly add: string; readonly priority?: number } | { readonly remove: string };

export type ScenarioStep =
  | { readonly tick: number }
  | SetStep
  | ListStep
  | { readonly removeAll: readonly string[]; readonly selector?: SelectorName }
  | { readonly disable: number | readonly Flag[]; readonly selector?: SelectorName }
  | { readonly enable: number | readonly Flag[]; readonly selector?: SelectorName };

/** The `given` and `when` of a spec case, with the version to run them in. */
export interface Scenario {
  readonly version: AiTasksVersion;
  readonly given: MobTiming & { readonly goals: readonly GoalDeclaration[] };
  readonly when: readonly ScenarioStep[];
}
