import type { Context, ExitCode } from '../context.js';
import { table, wrap } from '../output/layout.js';
import { bold, dim, green } from '../output/style.js';
import { DIAGNOSTICS, findDiagnostic } from '../systems/index.js';

export function run(
  { output }: Context,
  code: string | undefined,
  flags: { readonly json?: boolean },
): ExitCode {
  const info = code === undefined ? undefined : findDiagnostic(code);
  if (flags.json) {
    output.json(info ?? DIAGNOSTICS);
  } else if (info) {
    output.line(`${bold(info.code)} ${dim(`(${info.severity})`)}\n${info.summary}\n`);
    output.line(`${wrap(info.explanation, output.columns)}\n`);
    output.line(wrap(`${green('fix:')} ${info.fix}`, output.columns));
  } else {
    output.line(table(DIAGNOSTICS.map((each) => [each.code, dim(each.severity), each.summary])));
  }
  return 0;
}
