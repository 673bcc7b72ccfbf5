import { createRequire } from 'node:module';
import type { Limits } from '@modspec/core';
import { Command, CommanderError } from 'commander';
import { addCheckCommand, addGeneralCommands } from './commands/define.js';
import type { ExitCode, LazyAction } from './context.js';
import { wholeNumber } from './options.js';
import { Output, type Terminal } from './output/output.js';
import { red } from './output/style.js';
import { SYSTEM_COMMANDS } from './systems/commands.js';

const { version } = createRequire(import.meta.url)('../package.json') as { version: string };

/** Runs the modspec command with these arguments, and gives its exit code. */
export async function runCli(args: readonly string[], terminal: Terminal): Promise<number> {
  const output = new Output(terminal);
  const program = createProgram(output);
  let exitCode: ExitCode = 0;
  const lazy: LazyAction =
    (load) =>
    async (...commandArgs) => {
      const context = { output, limits: program.opts<Partial<Limits>>() };
      exitCode = await (await load()).run(context, ...commandArgs);
    };

  const check = addCheckCommand(program, lazy);
  for (const addCommands of SYSTEM_COMMANDS) addCommands({ program, check, lazy });
  addGeneralCommands(program, lazy);

  try {
    await program.parseAsync(args, { from: 'user' });
    return exitCode;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    output.note(`${red('error')}: ${describeError(error, terminal)}`);
    return 2;
  }
}

function createProgram(output: Output): Command {
  return new Command('modspec')
    .description('Learn what Minecraft would do with your files, without starting it.')
    .version(version)
    .optionsGroup('Limits, for every command:')
    .option('--max-file-bytes <n>', 'size of one file or archive entry (64 MiB)', wholeNumber)
    .option('--max-depth <n>', 'nesting in JSON, SNBT, XML and Molang (512)', wholeNumber)
    .option('--max-archive-entries <n>', 'entries in an archive (500,000)', wholeNumber)
    .option('--max-steps <n>', 'steps in one spec case or evaluation (10 million)', wholeNumber)
    .showHelpAfterError('Add --help to see the usage.')
    .exitOverride()
    .configureOutput({
      writeOut: (text) => output.line(text.trimEnd()),
      writeErr: (text) => text.trim() !== '' && output.note(text.trimEnd()),
    });
}

function describeError(error: unknown, { env }: Terminal): string {
  if (!(error instanceof Error)) return String(error);
  if (error.name === 'ModspecError' || error.name === 'SpecError') {
    return `${error.message} [${(error as Error & { code: string }).code}]`;
  }
  if (env['MODSPEC_DEBUG']) return error.stack ?? error.message;
  return `${error.message}. This is a bug in modspec; set MODSPEC_DEBUG=1 for details to report.`;
}
