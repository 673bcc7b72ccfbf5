import { affixSetOdds, relicOdds } from '@modspec/relic';
import type { Context, ExitCode } from '../../context.js';
import { formatOddsCsv } from './odds-csv.js';
import { formatOdds, type ReportedOdds } from './odds-table.js';
import { openPacks, requireId, type PackFlags } from './packs.js';

interface OddsFlags extends PackFlags {
  readonly want?: readonly string[];
  readonly csv?: boolean;
}

export function run(context: Context, paths: readonly string[], flags: OddsFlags): ExitCode {
  const { output, limits } = context;
  const { database, hasErrors } = openPacks(context, paths, flags);
  const { want, type, rarity, realm } = flags;
  for (const id of want ?? []) requireId(database.affixes, id, 'affix');

  const options = { type, rarity, limits };
  const odds: ReportedOdds = {
    ...relicOdds(database, options),
    wanted: want && { affixes: want, ...affixSetOdds(database, want, options) },
  };
  if (flags.json) output.json({ realm, ...odds });
  else output.line(flags.csv ? formatOddsCsv(odds) : formatOdds(odds, database));
  return hasErrors ? 1 : 0;
}
