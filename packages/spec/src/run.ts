import { compare, type Mismatch } from './compare.js';
import { computeCase } from './compute.js';
import { formatPlace, SpecError, type SpecPlace } from './error.js';
import type { Json } from './json.js';
import type { SpecFile } from './spec-file.js';

export type CaseResult = { readonly name: string; readonly place: SpecPlace } & (
  | { readonly status: 'passed' }
  | {
      readonly status: 'failed';
      readonly mismatches: readonly Mismatch[];
      /** The model's explanation, if it stopped with an error. */
      readonly errorMessage?: string;
    }
  | { readonly status: 'invalid'; readonly code: SpecError['code']; readonly reason: string }
);

const MISMATCHES_SHOWN = 5;
const CHARACTERS_SHOWN = 300;

/** Runs every case of a file. A malformed case is a result like any other, and never a pass. */
export function runSpec(spec: SpecFile): CaseResult[] {
  return spec.caseNames.map((_, index) => runCase(spec, index));
}

export function runCase(spec: SpecFile, index: number): CaseResult {
  const { name = '', then } = spec.envelope.cases[index] ?? {};
  const place = spec.document.placeOf(['cases', index]);
  try {
    if (then === undefined) {
      const reason = 'the case has no "then"; write one, or fill it in with `modspec spec record`';
      throw new SpecError('invalid-spec', reason, place);
    }
    const { value, errorMessage } = computeCase(spec, index);
    const mismatches = compare(then as Json, value, spec.envelope);
    if (mismatches.length === 0) return { status: 'passed', name, place };
    return { status: 'failed', name, place, mismatches, ...(errorMessage && { errorMessage }) };
  } catch (error) {
    if (!(error instanceof SpecError)) throw error;
    return { status: 'invalid', name, place: error.place, code: error.code, reason: error.reason };
  }
}

/** A result in words: file, case and, for a failure, each path with both values. */
export function formatResult(result: CaseResult): string {
  const lines = [`${formatPlace(result.place)}: ${result.status}: ${result.name}`];
  if (result.status === 'invalid') lines.push(`${result.reason} (${result.code})`);
  if (result.status === 'failed') {
    for (const { path, expected, actual } of result.mismatches.slice(0, MISMATCHES_SHOWN)) {
      lines.push(path, `  expected ${show(expected)}`, `  actual   ${show(actual)}`);
    }
    const hidden = result.mismatches.length - MISMATCHES_SHOWN;
    if (hidden > 0) lines.push(`and ${hidden} more`);
    if (result.errorMessage) lines.push(result.errorMessage);
  }
  return lines.join('\n  ');
}

function show(value: Json | undefined): string {
  const text = value === undefined ? 'nothing' : JSON.stringify(value);
  return text.length > CHARACTERS_SHOWN ? `${text.slice(0, CHARACTERS_SHOWN)}…` : text;
}
