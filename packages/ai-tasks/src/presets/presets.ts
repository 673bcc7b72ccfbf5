import { ModspecError, suggestName } from '@modspec/core';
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
}

export const PRESET_MOBS: readonly PresetMob[] = Object.freeze(
  Object.keys(MOBS_1_20_1) as PresetMob[],
);

const SOURCES = {
  mutex: { readFrom: '1.12.2', table: MOBS_1_12_2 },
  flags: { readFrom: '1.20.1', table: MOBS_1_20_1 },
} as const;

export function getPreset(mob: PresetMob, version: AiTasksVersion): Preset {
  const { readFrom, table } = SOURCES[rulesOf(version).controls];
  if (Object.hasOwn(table, mob)) return { mob, readFrom, goals: table[mob].map(toDeclaration) };
  const meant = suggestName(mob, PRESET_MOBS);
  const hint = meant ? `Did you mean ${meant}?` : `The presets are ${PRESET_MOBS.join(', ')}.`;
  throw new ModspecError('unknown-preset', `"${mob}" is no preset.`, { hint });
}

function toDeclaration([priority, name, javaClass, controls, rest]: PresetRow): GoalDeclaration {
  const written = typeof controls === 'number' ? { mutex: controls } : { flags: [...controls] };
  return { name, class: javaClass, priority, ...written, ...rest };
}
