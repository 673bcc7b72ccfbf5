import type { Flag } from '../goals/flags.js';
import type { GoalDeclaration } from '../scenario/scenario.js';

export type PresetMob =
  'zombie' | 'skeleton' | 'creeper' | 'spider' | 'enderman' | 'cow' | 'pig' | 'sheep' | 'wolf';

export type PresetRow = readonly [
  priority: number,
  name: string,
  javaClass: string,
  controls: number | readonly Flag[],
  rest?: Pick<GoalDeclaration, 'selector' | 'everyTick' | 'added' | 'note'>,
];

/** Each mob's goals, in the order in which it adds them. */
export type PresetTable = Readonly<Record<PresetMob, readonly PresetRow[]>>;
