import { list } from '../../options.js';
import type { AddCommands } from '../system.js';
import * as parse from './options.js';

const GECKOLIB = '--geckolib <version>';
const BY_FOLDER = `${parse.VERSION_HELP} (default: by the file's folder)`;

export const addGeckolibAnimCommands: AddCommands = ({ program, check, lazy }) => {
  check.option(
    GECKOLIB,
    `${parse.VERSION_HELP} (default: by its jar, or the folders)`,
    parse.version,
  );

  const anim = program.command('anim').description('inspect, play and compare GeckoLib animations');
  anim
    .command('info')
    .summary('list what GeckoLib loads from a file')
    .description('Lists what GeckoLib loads from a file. Exits 1 if it drops or rejects anything.')
    .argument('<file>', 'an .animation.json or a .geo.json')
    .option(GECKOLIB, BY_FOLDER, parse.version)
    .option('--json', 'print JSON')
    .action(lazy(() => import('./info.js')));

  anim
    .command('play')
    .summary('trace a controller frame by frame')
    .description(
      'Traces a controller whose handler sets a chain of animations. Exits 1 if an animation does not load, or the game would crash.',
    )
    .argument('<file>', 'an .animation.json')
    .argument(
      '<animation...>',
      "the chain; :once, :loop or :hold after a name replaces the file's loop type",
    )
    .option(GECKOLIB, BY_FOLDER, parse.version)
    .option('--bone <name>', "show a bone's animated channels; may be repeated", list)
    .option('--model <file>', 'the .geo.json, for rest rotations and missing bones')
    .option('--transition <ticks>', 'how long the controller blends', parse.duration, 0)
    .option('--speed <factor>', "the controller's speed", parse.decimal, 1)
    .option('--trigger <animation@tick>', 'trigger an animation; may be repeated', parse.timedNames)
    .option('--stop-trigger <tick>', 'stop the triggered animation; may be repeated', parse.ticks)
    .option('--query <name=value>', 'set a Molang query; may be repeated', parse.assignments)
    .option('--ticks <n>', 'how long to play (default: all once, up to 200)', parse.duration)
    .option('--fps <n>', 'frames a second', parse.rate, 20)
    .option('--json', 'print JSON')
    .addHelpText(
      'after',
      '\nExample:\n  modspec anim play wolf.animation.json walk --bone tail --transition 5 --trigger bite@12',
    )
    .action(lazy(() => import('./play.js')));

  anim
    .command('diff')
    .summary('say what an upgrade would drop or visibly change')
    .description(
      'Says what another version of GeckoLib would drop or visibly change in a file. Exits 1 if it drops an animation or the file.',
    )
    .argument('<file>', 'an .animation.json')
    .option('--from <version>', parse.VERSION_HELP, parse.version, '4.9.2')
    .option('--to <version>', 'the same choice', parse.version, '5.5.3')
    .option('--json', 'print JSON')
    .action(lazy(() => import('./diff.js')));
};
