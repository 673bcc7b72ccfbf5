import { countOf } from '@modspec/core';
import { formatResult, runSpec, SpecError, type CaseResult } from '@modspec/spec';
import { findSpecFiles, readSpecFile, type ReadSpecOptions } from '@modspec/spec/node';
import type { Context, ExitCode } from '../context.js';
import { bold, green, red } from '../output/style.js';
import { loadSpecSystems } from '../systems/index.js';

export async function run(
  { output, limits }: Context,
  paths: readonly string[],
  flags: { readonly json?: boolean },
): Promise<ExitCode> {
  const files = [...new Set(paths.flatMap(findSpecFiles))];
  if (files.length === 0) {
    const reason = 'found no case to run; a folder is searched for files named *.spec.json';
    throw new SpecError('invalid-spec', reason, { file: paths.join(', ') });
  }
  const systems = await loadSpecSystems();
  const results = files.flatMap((file) => {
    output.progress(`Running ${file}`);
    return runFile(file, { systems, limits });
  });
  const failures = results.filter(({ status }) => status !== 'passed');
  const passed = results.length - failures.length;

  if (flags.json) {
    output.json({ files: files.length, passed, failed: failures.length, failures });
  } else {
    for (const failure of failures) output.line(`${formatResult(failure)}\n`);
    const colour = failures.length > 0 ? red : green;
    output.line(`Ran ${countOf(files.length, 'spec file')}.`);
    output.line(bold(colour(`${passed} passed, ${failures.length} failed`)));
  }
  return failures.length > 0 ? 1 : 0;
}

/** A malformed file counts as one failure, and the others still run. */
function runFile(file: string, options: ReadSpecOptions): CaseResult[] {
  try {
    return runSpec(readSpecFile(file, options));
  } catch (error) {
    if (!(error instanceof SpecError) || error.code === 'unreadable-file') throw error;
    const { place, code, reason } = error;
    return [{ status: 'invalid', name: 'the whole file', place, code, reason }];
  }
}
