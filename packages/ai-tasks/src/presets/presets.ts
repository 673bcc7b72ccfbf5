import { didYouMean, ModspecError } from '@modspec/core';
import type { GoalDeclaration } from '../scenario/scenario.js';
import { rulesOf, type AiTasksVersion } from '../versions.js';
import { MOBS_1_12_2 } from './mobs-1.12.2.js';
import { MOBS_1_20_1 } from './mobs-1.20.1.js';
import type { PresetMob, PresetRow } from './preset-table.js';

/** The goals of a vanilla mob. None of them wishes to run until a step says so. */
export interface Preset {
  readonly mob: PresetMob;
  /** The version that the list was read from: the one that has the same kind of scheduler. */
  readonly readFrom: '1.12.2' | '1.20.1';
  readonly goals: readonly GoalDeclaration[];
  /** Present if the list may differ from the mob's real one in the version that was asked for. */
  readonly caveat?: string;
}

export const PRESET_MOBS: readonly PresetMob[] = Object.freeze(
  Object.keys(MOBS_1_20_1) as PresetMob[],
);

const SOURCES = {
  mutex: { readFrom: '1.12.2', table: MOBS_1_12_2 },
  flags: { readFrom: '1.20.1', table: MOBS_1_20_1 },
} as const;

const WITHOUT_SCHEDULER_IN_1_7_10: readonly PresetMob[] = ['spider', 'enderman'];

export function getPreset(mob: PresetMob, version: AiTasksVersion): Preset {
  const { readFrom, table } = SOURCES[rulesOf(version).controls];
  if (!Object.hasOwn(table, mob)) throw unknownPreset(mob);
  const preset = { mob, readFrom, goals: table[mob].map(toDeclaration) };
  if (version === readFrom) return preset;
  const borrowed = `These are the ${mob}'s goals of ${readFrom}, under the rules of ${version}.`;
  const hasOldAi = version === '1.7.10' && WITHOUT_SCHEDULER_IN_1_7_10.includes(mob);
  const caveat = hasOldAi ? `${borrowed} There the real one does not use the scheduler.` : borrowed;
  return { ...preset, caveat };
}

function unknownPreset(mob: string): ModspecError {
  const hint = didYouMean(mob, PRESET_MOBS) ?? `The presets are ${PRESET_MOBS.join(', ')}.`;
  return new ModspecError('unknown-preset', `"${mob}" is no preset.`, { hint });
}

function toDeclaration([priority, name, javaClass, controls, rest]: PresetRow): GoalDeclaration {
  const written =
    typeof controls === 'number' ? { mutex: controls } : { flags: Object.freeze(controls) };
  return { name, class: javaClass, priority, ...written, ...rest };
}
