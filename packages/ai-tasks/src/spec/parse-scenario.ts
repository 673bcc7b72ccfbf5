import {
  findScenarioFault,
  getPreset,
  portScenario,
  PRESET_MOBS,
  resolveVersion,
  type AiTasksVersion,
  type Controls,
  type Preset,
  type Scenario,
  type ScenarioStep,
} from '@modspec/ai-tasks';
import { ModspecError } from '@modspec/core';
import { JsonDocument, SpecError, type DocumentOptions, type JsonPath } from '@modspec/spec';
import * as z from 'zod';
import * as fields from './fields.js';

export interface ScenarioOptions extends DocumentOptions {
  /** The version to run it in. A scenario that is written for another one is ported. */
  readonly version?: AiTasksVersion;
}

export interface ParsedScenario {
  /** In the version that was asked for. */
  readonly scenario: Scenario;
  /** Before it was ported; the same object if it was not. */
  readonly written: Scenario;
  /** The preset that it builds on. */
  readonly preset?: Preset;
}

const scenarioFile = z.strictObject({
  version: z.string('expected a version in quotes, such as "1.21"').optional(),
  preset: z.enum(PRESET_MOBS).optional(),
  given: fields.given.partial().optional(),
  when: z.array(fields.step).optional(),
  // So that a spec case can be pasted whole, with its file's header.
  spec: z.literal(1).optional(),
  system: z.literal('ai-tasks').optional(),
  kind: z.literal('schedule').optional(),
  name: z.string().optional(),
  then: z.unknown().optional(),
});

type ScenarioFile = z.infer<typeof scenarioFile>;

/**
 * Reads a hand-written scenario: `given` and `when` as in a spec case, and optionally a `version`,
 * and a `preset` whose goals come before the given ones.
 * @throws ModspecError `invalid-scenario` or `limit-exceeded`, with the place of the fault.
 */
export function parseScenario(
  source: string | Uint8Array,
  options: ScenarioOptions = {},
): ParsedScenario {
  try {
    return readScenario(new JsonDocument(source, options), options.version);
  } catch (error) {
    if (!(error instanceof SpecError)) throw error;
    const code = error.code === 'invalid-spec' ? 'invalid-scenario' : error.code;
    throw new ModspecError(code, error.reason, { place: error.place });
  }
}

function readScenario(document: JsonDocument, wanted?: AiTasksVersion): ParsedScenario {
  const fail = (reason: string, path: JsonPath): never => {
    throw new SpecError('invalid-spec', reason, document.placeOf(path));
  };
  if (Object.hasOwn(Object(document.value) as object, 'cases')) {
    fail('this is a spec file; a scenario is the "given" and "when" of one case', ['cases']);
  }
  const file = document.validate(scenarioFile);
  const { given = {}, when = [] } = file;
  if (!file.preset && !given.goals)
    fail('given.goals is missing, and there is no "preset"', ['given']);

  const version = writtenVersion(file, wanted, (reason) => fail(reason, ['version']));
  const preset = file.preset && getPreset(file.preset, version);
  const presetGoals = preset?.goals ?? [];
  const goals = [...presetGoals, ...(given.goals ?? [])];
  const written = { version, given: { ...given, goals }, when };
  const scenario = wanted && wanted !== version ? portScenario(written, wanted) : written;

  const fault = findScenarioFault(written) ?? findScenarioFault(scenario);
  if (!fault) return { scenario, written, preset };
  // The file does not hold the preset's goals, so its own stand at lower indexes.
  const path = fault.path.map((key, depth) =>
    depth === 2 && fault.path[0] === 'given' ? Number(key) - presetGoals.length : key,
  );
  return fail(fault.reason, path);
}

function writtenVersion(
  file: ScenarioFile,
  wanted: AiTasksVersion | undefined,
  fail: (reason: string) => never,
): AiTasksVersion {
  if (file.version === undefined) return inferVersion(file, wanted);
  try {
    return resolveVersion(file.version);
  } catch (error) {
    return fail((error as Error).message);
  }
}

/** The wanted version, unless the file has the other kind of controls. */
function inferVersion(file: ScenarioFile, wanted: AiTasksVersion = '1.20.1'): AiTasksVersion {
  const written = [...(file.given?.goals ?? []), ...(file.when ?? []).map(controlsOf)];
  const goals = written.map(({ mutex, flags }, at) => ({
    name: `${at}`,
    priority: 0,
    mutex,
    flags,
  }));
  const fits = (version: AiTasksVersion): boolean =>
    !findScenarioFault({ version, given: { goals }, when: [] });
  return ([wanted, '1.20.1', '1.12.2'] as const).find(fits) ?? wanted;
}

function controlsOf(step: ScenarioStep): Controls {
  if ('set' in step) return step;
  const switched = 'disable' in step ? step.disable : 'enable' in step ? step.enable : undefined;
  return typeof switched === 'number' ? { mutex: switched } : { flags: switched };
}
