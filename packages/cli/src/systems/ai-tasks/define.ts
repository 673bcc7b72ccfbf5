import type { AddCommands } from '../system.js';

export const addAiTasksCommands: AddCommands = ({ program, lazy }) => {
  program
    .command('goals')
    .summary("show which of a mob's goals run, and who blocks whom")
    .description(
      "Shows which of a mob's goals can run together and who can interrupt whom; for a scenario, also a timeline. Exits 1 if the scenario crashes the game.",
    )
    .argument(
      '<scenario file or preset>',
      'a JSON file, or zombie, skeleton, creeper, spider, enderman, cow, pig, sheep or wolf',
    )
    .option(
      '--minecraft <version>',
      "1.7.10, 1.8.9, 1.12.2, 1.16.5, 1.20.1 or 1.21 (default: the file's, or 1.20.1)",
    )
    .option('--json', 'print JSON')
    .addHelpText(
      'after',
      `
Examples:
  modspec goals zombie --minecraft 1.12.2
  modspec goals dance.json

A scenario file:
  { "version": "1.20.1", "preset": "zombie",
    "given": { "goals": [{ "name": "Dance", "priority": 3, "flags": ["MOVE"], "canUse": true }] },
    "when": [{ "tick": 4 }, { "set": "ZombieAttack", "canUse": true }, { "tick": 6 }] }`,
    )
    .action(lazy(() => import('./command.js')));
};
