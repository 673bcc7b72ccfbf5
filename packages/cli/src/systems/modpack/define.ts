import { Option, type Command } from 'commander';
import type { AddCommands } from '../system.js';

export const addModpackCommands: AddCommands = ({ program, check, lazy }) => {
  addGameOptions(check);
  const mods = program
    .command('mods')
    .summary("show a mods folder's load order and every problem")
    .description(
      'Shows the order in which Forge or NeoForge would load the mods, and all that would stop the game. Exits 1 if there are errors, and 2 if there are no mods.',
    )
    .argument('<paths...>', 'a mods folder, an instance or a zipped pack, or jars');
  addGameOptions(mods)
    .option('--verbose', 'also show diagnostics of the severity info')
    .option('--json', 'print JSON')
    .addHelpText(
      'after',
      '\nExample:\n  modspec mods .minecraft/mods --loader forge-47.3.11 --side server',
    )
    .action(lazy(() => import('./command.js')));
};

function addGameOptions(command: Command): Command {
  return command
    .option('--minecraft <version>', 'such as 1.20.1 (default: inferred from the mods)')
    .option(
      '--loader <loader>',
      'forge or neoforge, or with a version: forge-47.3.11 (default: inferred)',
    )
    .addOption(
      new Option('--side <side>', 'where the mods run; a client is assumed').choices([
        'client',
        'server',
      ]),
    );
}
