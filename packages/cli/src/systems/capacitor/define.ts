import { Option } from 'commander';
import { list } from '../../options.js';
import type { AddCommands } from '../system.js';

export const addCapacitorCommands: AddCommands = ({ program, lazy }) => {
  program
    .command('capacitor')
    .summary('show the machine values that an Ender IO capacitor gives')
    .description(
      'Shows the machine values that an Ender IO capacitor gives, the entry that decided each, and the three crafted tiers beside it. Exits 1 if the item is no capacitor.',
    )
    .argument('<snbt or item>', 'SNBT, an item id, a /give command or a CraftTweaker expression')
    .option('--machine <name>', 'such as sag_mill; may be repeated (default: all machines)', list)
    .option('--config <folder>', 'a modpack, or any folder that holds its user XML files')
    .addOption(
      new Option('--rules <rules>', 'follow the game, or what its wiki says')
        .choices(['game', 'wiki'])
        .default('game'),
    )
    .option('--json', 'print JSON')
    .addHelpText(
      'after',
      "\nExample:\n  modspec capacitor '{eiocap:{level:2f,energy_use:4f}}' --machine sag_mill",
    )
    .action(lazy(() => import('./command.js')));
};
