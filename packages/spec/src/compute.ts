import * as z from 'zod';
import { describeSchemaFault } from './document/schema-fault.js';
import { SpecError, type SpecErrorCode } from './error.js';
import type { JsonPath } from './json.js';
import type { SpecFile } from './spec-file.js';
import type { CaseInput } from './system.js';

export interface Outcome {
  readonly value: unknown;
  /** The model's own words, if the value is `{ error: code }` because it threw. */
  readonly errorMessage?: string;
}

const noSteps = z.never('this kind takes no steps');

/**
 * Gives a case's `given` and `when` to its adapter.
 * @throws SpecError if the case is malformed or passes a limit.
 */
export function computeCase(spec: SpecFile, index: number): Outcome {
  const input = prepareInput(spec, index);
  try {
    return { value: spec.adapter.run(input) };
  } catch (error) {
    if (!isModelError(error)) throw error;
    // A limit of ours is nothing that the game would do, so no case may expect it.
    if (error.code === 'limit-exceeded') throw caseError(spec, index, error.code, error.message);
    return { value: { error: error.code }, errorMessage: error.message };
  }
}

/**
 * For an adapter whose steps can fail one by one: the code of a model's error. Anything else, and
 * a passed limit, is no result of a step, and is thrown again.
 */
export function errorCodeOf(error: unknown): string {
  if (isModelError(error) && error.code !== 'limit-exceeded') return error.code;
  throw error;
}

function isModelError(error: unknown): error is Error & { code: string } {
  return error instanceof Error && error.name === 'ModspecError';
}

function prepareInput(spec: SpecFile, index: number): CaseInput<unknown, unknown> {
  const { given, when = [] } = spec.envelope.cases[index] ?? {};
  const reject = (reason: string, path?: JsonPath): never => {
    throw caseError(spec, index, 'invalid-spec', reason, path);
  };
  function validate<Value>(schema: z.ZodType<Value>, value: unknown, path: JsonPath): Value {
    const result = schema.safeParse(value, { reportInput: true });
    if (result.success) return result.data;
    const fault = describeSchemaFault(result.error.issues, path);
    return reject(fault.reason, fault.path);
  }

  let steps = 0;
  return {
    version: spec.version,
    given: validate(spec.adapter.given, { ...spec.envelope.given, ...given }, ['given']),
    when: when.map((step, at) => validate(spec.adapter.step ?? noSteps, step, ['when', at])),
    limits: spec.limits,
    reject,
    spend(count) {
      steps += count;
      if (steps <= spec.limits.maxSteps) return;
      throw caseError(spec, index, 'limit-exceeded', `more than ${spec.limits.maxSteps} steps`);
    },
    readBytes: (source) =>
      typeof source === 'string'
        ? new TextEncoder().encode(source)
        : readReference(spec, index, source.file),
  };
}

function readReference(spec: SpecFile, index: number, path: string): Uint8Array {
  try {
    if (!spec.readFile) throw new Error('no readFile option was given');
    return spec.readFile(path);
  } catch (error) {
    const { code, reason } =
      error instanceof SpecError
        ? error
        : { code: 'unreadable-file' as const, reason: (error as Error).message };
    throw caseError(spec, index, code, `cannot read "${path}": ${reason}`);
  }
}

function caseError(
  { document, envelope }: SpecFile,
  index: number,
  code: SpecErrorCode,
  reason: string,
  path: JsonPath = [],
): SpecError {
  const [field, key = ''] = path;
  const isShared =
    field === 'given' &&
    Object.hasOwn(envelope.given ?? {}, key) &&
    !Object.hasOwn(envelope.cases[index]?.given ?? {}, key);
  return new SpecError(code, reason, document.placeOf(isShared ? path : ['cases', index, ...path]));
}
