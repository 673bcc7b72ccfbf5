import { countOf } from '@modspec/core';
import { recordSpec } from '@modspec/spec';
import { readSpecFile, rewriteSpecFile } from '@modspec/spec/node';
import type { Context, ExitCode } from '../context.js';
import { loadSpecSystems } from '../systems/index.js';

export async function run(
  { output, limits }: Context,
  files: readonly string[],
  flags: { readonly write?: boolean },
): Promise<ExitCode> {
  const systems = await loadSpecSystems();
  // All are computed first, so that a fault in one leaves every file as it was.
  const recordings = files.map((file) => {
    const spec = readSpecFile(file, { systems, limits });
    return { file, spec, text: recordSpec(spec) };
  });
  for (const { file, spec, text } of recordings) {
    if (!flags.write) {
      output.verbatim(text.endsWith('\n') ? text : `${text}\n`);
    } else if (text === spec.document.text) {
      output.line(`${file}: up to date`);
    } else {
      rewriteSpecFile(file, text);
      output.line(`${file}: recorded ${countOf(spec.caseNames.length, 'case')}`);
    }
  }
  return 0;
}
