import { Option, type Command } from 'commander';
import type { LazyAction } from '../context.js';
import { list, wholeNumber } from '../options.js';

export function addCheckCommand(program: Command, lazy: LazyAction): Command {
  return program
    .command('check')
    .summary('say what the game would crash on or ignore')
    .description(
      'Says what the game would crash on or silently ignore. Exits 0 without errors, 1 with errors, and 2 for a wrong call or an unreadable path.',
    )
    .argument('<paths...>', 'files, folders, jars and zips; they are layers, the last on top')
    .addOption(
      new Option('--format <format>', 'how to print')
        .choices(['pretty', 'json', 'github'])
        .default('pretty'),
    )
    .addOption(new Option('--json', 'short for --format json').implies({ format: 'json' }))
    .option('--ignore <code>', 'leave out a diagnostic; may be repeated', list)
    .option('--max-warnings <n>', 'exit 1 if there are more warnings than this', wholeNumber)
    .option('--verbose', 'also show diagnostics of the severity info')
    .action(lazy(() => import('./check.js')));
}

export function addGeneralCommands(program: Command, lazy: LazyAction): void {
  program
    .command('explain')
    .description('explain a diagnostic, or list them all')
    .argument('[code]', 'such as capacitor/bad-key')
    .option('--json', 'print JSON')
    .action(lazy(() => import('./explain.js')));

  const spec = program.command('spec').description('run and record spec files');
  spec
    .command('run')
    .description('run spec files; exits 1 if a case fails')
    .argument('<paths...>', 'spec files, or folders to search for *.spec.json')
    .option('--json', 'print JSON')
    .action(lazy(() => import('./spec-run.js')));
  spec
    .command('record')
    .description('fill in each case\'s "then" from the model, and print the result')
    .argument('<files...>', 'spec files')
    .option('--write', 'save the result in place')
    .action(lazy(() => import('./spec-record.js')));

  program
    .command('demo')
    .description('take a short tour on a small example pack')
    .action(lazy(() => import('./demo.js')));
}
