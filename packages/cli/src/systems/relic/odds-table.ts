import { printStatValue } from '@modspec/relic';
import type {
  EntryChance,
  EntryId,
  Precision,
  RelicDatabase,
  RelicOdds,
  StatOdds,
} from '@modspec/relic';
import { table } from '../../output/layout.js';
import { bold, cyan, dim, yellow } from '../../output/style.js';

export interface ReportedOdds extends RelicOdds {
  readonly wanted?: Precision & { readonly affixes: readonly string[]; readonly chance: number };
}

const BAR_WIDTH = 24;
const EIGHTHS = ['', '▏', '▎', '▍', '▌', '▋', '▊', '▉'];

export function formatOdds(odds: ReportedOdds, database: RelicDatabase): string {
  const { wanted, failed } = odds;
  const byChance = (entries: readonly EntryChance[]): EntryChance[] =>
    entries.toSorted((left, right) => right.chance - left.chance);
  const affixes = (areImplicit: boolean): EntryChance[] =>
    byChance(odds.affixes.filter(({ implicit }) => implicit === areImplicit));
  const sections: (readonly [string, readonly EntryChance[]])[] = [
    ['Rarity', odds.rarities],
    ['Type', byChance(odds.types)],
    ['Affix', affixes(false)],
    ['Implicit affix', affixes(true)],
  ];
  const rows = sections
    .filter(([, entries]) => entries.length > 0)
    .flatMap(([heading, entries]) => [[bold(heading)], ...chanceRows(entries), ['']]);
  return [
    table(rows, { alignRight: [1, 2] }),
    ...(odds.stats.length > 0 ? [`${formatStats(odds.stats, database)}\n`] : []),
    `${bold('Failed rolls:')} ${failed > 0 ? describeChance(failed) : 'none'}`,
    ...(wanted
      ? [`${bold(`${wanted.affixes.join(' + ')}:`)} ${describeChance(wanted.chance)}`]
      : []),
    describePrecision(Math.max(odds.error, wanted?.error ?? 0), database),
  ].join('\n');
}

/** The longest bar of a section is its likeliest entry. */
export function chanceRows(entries: readonly EntryChance[]): string[][] {
  const highest = entries.reduce((most, { chance }) => Math.max(most, chance), 0);
  return entries.map(({ id, chance }) => [
    `  ${id}`,
    percent(chance),
    dim(oneIn(chance)),
    chance > 0 ? cyan(bar(chance / highest)) : '',
  ]);
}

function bar(share: number): string {
  const eighths = Math.max(1, Math.round(share * BAR_WIDTH * 8));
  return '█'.repeat(Math.floor(eighths / 8)) + EIGHTHS[eighths % 8];
}

function percent(chance: number): string {
  const isTiny = chance > 0 && chance < 0.0001;
  return `${isTiny ? (chance * 100).toPrecision(2) : (chance * 100).toFixed(3)}%`;
}

function oneIn(chance: number): string {
  if (chance === 0) return 'never';
  const rolls = 1 / chance;
  const precision = rolls < 100 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 0 };
  return `1 in ${rolls.toLocaleString('en-US', precision)}`;
}

function describeChance(chance: number): string {
  return chance === 0 ? 'never' : `${percent(chance)} (${oneIn(chance)})`;
}

function describePrecision(error: number, { version }: RelicDatabase): string {
  if (error === 0) return dim(`Exact chances per roll, under the ${version} rules.`);
  const points = Number((error * 100).toPrecision(2));
  return `${yellow('Estimates:')} a pool is too large to compute exactly within --max-steps.\nChances per roll under the ${version} rules, each within ${points} percentage points.`;
}

function formatStats(stats: readonly StatOdds[], database: RelicDatabase): string {
  const byStat = new Map<EntryId, string[][]>();
  for (const { stat, rarity, min, max, mean } of stats) {
    const isPercent = database.stats.get(stat)?.is_percent ?? false;
    const rows = byStat.get(stat) ?? [];
    const range = [min, max].map((value) => printStatValue(value, isPercent));
    rows.push([rows.length === 0 ? `  ${stat}` : '', String(rarity), ...range, mean.toFixed(2)]);
    byStat.set(stat, rows);
  }
  const sorted = [...byStat].sort(([left], [right]) => (String(left) < String(right) ? -1 : 1));
  const heading = [bold('Stat'), ...['rarity', 'lowest', 'highest', 'mean'].map(dim)];
  return table([heading, ...sorted.flatMap(([, rows]) => rows)], { alignRight: [2, 3, 4] });
}
