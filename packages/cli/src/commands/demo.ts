import { memoryTree, runChecks } from '@modspec/core';
import type { Context, ExitCode } from '../context.js';
import { printReport } from '../output/report.js';
import { bold, cyan, dim } from '../output/style.js';
import { checksOf, SYSTEMS } from '../systems/index.js';

export function run({ output, limits }: Context): ExitCode {
  const files = SYSTEMS.flatMap(({ demo }) => Object.entries(demo.files));
  const pack = memoryTree(files, { name: 'example-pack' });

  output.line(bold('modspec: what would the game do with this?\n'));
  output.line(`${cyan('check')}  ${bold('A small example pack, with mistakes made on purpose')}\n`);
  const report = runChecks([pack], checksOf({ limits }));
  printReport(
    output,
    report,
    report.diagnostics.filter(({ severity }) => severity !== 'info'),
  );

  for (const { name, demo } of SYSTEMS) {
    output.line(`\n${cyan(name)}  ${bold(demo.question)}`);
    output.line(demo.answer(pack).replaceAll(/^(?=.)/gm, '  '));
  }
  output.line(`\nNow try your own files: ${bold('modspec check <folder, jar or zip>')}`);
  output.line(dim('In a clone of the repository: npm start -- check <path>'));
  return 0;
}
