import { pickRules } from '@modspec/core';

export type EntityAITasksVersion = '1.7.10' | '1.8.9' | '1.12.2';
export type GoalSelectorVersion = '1.16.5' | '1.20.1' | '1.21';
export type AiTasksVersion = EntityAITasksVersion | GoalSelectorVersion;

/** The modelled Minecraft versions, oldest first. */
const SUBJECT = 'The goal scheduler of Minecraft';

export const AI_TASKS_VERSIONS: readonly AiTasksVersion[] = Object.freeze([
  '1.7.10',
  '1.8.9',
  '1.12.2',
  '1.16.5',
  '1.20.1',
  '1.21',
]);

/** What a walk over entries does once a goal has changed them: that of Java's collection. */
export type WalkRule = 'counted' | 'linked' | 'tolerant';

/** All that differs between versions, beyond the choice of scheduler. */
export interface VersionRules {
  readonly controls: 'mutex' | 'flags';
  readonly walk: WalkRule;
  /** Otherwise a goal that is added again becomes a second entry. */
  readonly listsGoalOnce: boolean;
  readonly canDisableControls: boolean;
  readonly canRemoveAll: boolean;
  /** EntityAITasks: an entry that was just stopped is offered a start in the same visit. */
  readonly restartsInSameVisit?: boolean;
  /** EntityAITasks: when an entry begins to count as running, and so when it gets `start`. */
  readonly runsFrom?: 'choice' | 'end-of-start' | 'start';
  /** EntityAITasks: an entry that runs on after removing itself still forbids others. */
  readonly leftoversForbid?: boolean;
  /** GoalSelector: the counter that, with the entity id, makes every other tick a light one. */
  readonly halfRateBy?: 'serverTick' | 'age';
}

const EARLY_TASKS = {
  controls: 'mutex',
  walk: 'counted',
  listsGoalOnce: false,
  canDisableControls: false,
  canRemoveAll: false,
  restartsInSameVisit: true,
  leftoversForbid: false,
} as const;

const SELECTOR = { controls: 'flags', listsGoalOnce: true, canDisableControls: true } as const;

const RULES: Readonly<Record<AiTasksVersion, VersionRules>> = {
  '1.7.10': { ...EARLY_TASKS, runsFrom: 'choice' },
  '1.8.9': { ...EARLY_TASKS, runsFrom: 'end-of-start' },
  '1.12.2': {
    controls: 'mutex',
    walk: 'linked',
    listsGoalOnce: true,
    canDisableControls: true,
    canRemoveAll: false,
    restartsInSameVisit: false,
    leftoversForbid: true,
    runsFrom: 'start',
  },
  '1.16.5': { ...SELECTOR, walk: 'linked', canRemoveAll: false },
  '1.20.1': { ...SELECTOR, walk: 'linked', canRemoveAll: true, halfRateBy: 'serverTick' },
  '1.21': { ...SELECTOR, walk: 'tolerant', canRemoveAll: true, halfRateBy: 'age' },
};

/** Releases whose scheduler was read to be that of a modelled one. */
const SAME_RULES: ReadonlyMap<string, AiTasksVersion> = new Map([
  ['1.17.1', '1.16.5'],
  ['1.18.2', '1.20.1'],
  ['1.19.2', '1.20.1'],
  ['1.20.2', '1.20.1'],
  ['1.21.7', '1.21'],
]);

export function rulesOf(version: AiTasksVersion): VersionRules {
  return pickRules(RULES, version, SUBJECT);
}

/**
 * The modelled version whose rules a Minecraft release follows: 1.20.1 for 1.19.2.
 * @throws ModspecError `unknown-version` for a release that was not compared.
 */
export function resolveVersion(release: string): AiTasksVersion {
  const modelled = AI_TASKS_VERSIONS.map((version) => [version, version] as const);
  return pickRules(Object.fromEntries([...modelled, ...SAME_RULES]), release, SUBJECT);
}
