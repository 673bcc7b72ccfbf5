import { existsSync } from 'node:fs';
import { getPreset, PRESET_MOBS, type PresetMob } from '@modspec/ai-tasks';
import { parseScenario, type ParsedScenario, type ScenarioOptions } from '@modspec/ai-tasks/spec';
import { readFileBytes } from '@modspec/core/node';

/** A preset's name wins over a file of that name, which can be given as `./zombie`. */
export function readInput(source: string, options: ScenarioOptions): ParsedScenario {
  const name = source.toLowerCase().replace(/^minecraft:/, '');
  const isPreset = PRESET_MOBS.some((mob) => mob === name);
  const isBareWord = /^[\w -]*$/.test(name) && !existsSync(source);
  return isPreset || isBareWord
    ? readPreset(name as PresetMob, options)
    : parseScenario(readFileBytes(source, options), { ...options, file: source });
}

function readPreset(mob: PresetMob, { version = '1.20.1' }: ScenarioOptions): ParsedScenario {
  const preset = getPreset(mob, version);
  const scenario = { version, given: { goals: preset.goals }, when: [] };
  return { scenario, written: scenario, preset };
}
