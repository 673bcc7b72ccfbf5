import { InvalidArgumentError, Option, type Command } from 'commander';
import { list, wholeNumber } from '../../options.js';
import type { AddCommands } from '../system.js';

function realmOption(): Option {
  return new Option('--realm <version>', "Dungeon Realm's rules for relics")
    .choices(['1.1.12', 'next'])
    .default('next');
}

function seed(text: string): bigint {
  if (/^-?\d{1,19}$/.test(text) && BigInt.asIntN(64, BigInt(text)) === BigInt(text))
    return BigInt(text);
  throw new InvalidArgumentError('Expected a whole number that fits in 64 bits.');
}

function repeated(text: string, earlier: readonly string[] = []): string[] {
  return [...earlier, text];
}

function addPackCommand(relic: Command, name: string, summary: string, example: string): Command {
  return relic
    .command(name)
    .description(summary)
    .argument('<packs...>', 'mod jars, folders and zips; they are layers, the last on top')
    .addOption(realmOption())
    .option('--json', 'print JSON')
    .addHelpText('after', `\nExample:\n  modspec relic ${name} ${example}`);
}

function withForcing(command: Command): Command {
  return command
    .option('--type <id>', 'force the relic type')
    .option('--rarity <id>', 'force the rarity');
}

export const addRelicCommands: AddCommands = ({ program, check, lazy }) => {
  check.addOption(realmOption());
  const relic = program
    .command('relic')
    .description('roll Library of Exile relics, and compute their odds and totals');
  const language = ['--lang <locale>', 'the language of tooltips, such as zh_cn', 'en_us'] as const;

  withForcing(
    addPackCommand(
      relic,
      'roll',
      'roll relics and show their tooltips',
      'mods my_pack --seed 42 --count 3',
    ),
  )
    .option('--seed <n>', 'repeat an earlier result (default: a new seed)', seed)
    .option('--count <n>', 'how many to roll', wholeNumber, 1)
    .option(...language)
    .action(lazy(() => import('./roll.js')));

  withForcing(
    addPackCommand(
      relic,
      'odds',
      'compute the exact odds of rarities, types and affixes',
      'mods my_pack --want pack_size,bonus_gear',
    ),
  )
    .option('--want <affixes>', 'also the chance of all these on one relic; may be repeated', list)
    .addOption(new Option('--csv', 'print CSV').conflicts('json'))
    .action(lazy(() => import('./odds.js')));

  addPackCommand(
    relic,
    'stats',
    'total the stats of relics in a map device',
    `mods --relic '{"type":"dungeon_realm","affixes":[{"id":"pack_size","p":40}]}'`,
  )
    .requiredOption(
      '--relic <text or file>',
      "a relic's saved text, or a JSON file of relics; may be repeated",
      repeated,
    )
    .option(...language)
    .action(lazy(() => import('./stats.js')));
};
