import type { EntryChance } from '@modspec/relic';
import type { ReportedOdds } from './odds-table.js';

type Cell = string | number | null;

const COLUMNS = ['kind', 'id', 'chance', 'error', 'rarity', 'min', 'max', 'mean', 'mean_per_relic'];

export function formatOddsCsv(odds: ReportedOdds): string {
  const { wanted, error } = odds;
  const row = (kind: string, { id, chance }: EntryChance): Cell[] => [kind, id, chance, error];
  const rows: Cell[][] = [
    COLUMNS,
    ...odds.rarities.map((rarity) => row('rarity', rarity)),
    ...odds.types.map((type) => row('type', type)),
    ...odds.affixes.map((affix) => row(affix.implicit ? 'implicit' : 'affix', affix)),
    ['failed', null, odds.failed, error],
    ...(wanted ? [['wanted', wanted.affixes.join(' '), wanted.chance, wanted.error]] : []),
    ...odds.stats.map(({ stat, rarity, min, max, mean, meanPerRelic }) => [
      'stat',
      stat,
      null,
      null,
      rarity,
      min,
      max,
      mean,
      meanPerRelic,
    ]),
  ];
  return rows
    .map((cells) => COLUMNS.map((_, column) => formatCell(cells[column] ?? '')).join(','))
    .join('\n');
}

function formatCell(cell: string | number): string {
  if (typeof cell === 'number') return String(cell);
  // A spreadsheet would run an id such as "=1+1" as a formula.
  const text = /^[\s\p{C}]*[=+@-]/u.test(cell) ? `'${cell}` : cell;
  return /[",;\s]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
