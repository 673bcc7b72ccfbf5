import { ModspecError, printJavaFloat } from '@modspec/core';
import { equipRelics, statTooltip } from '@modspec/relic';
import type { EntryId, Relic, RelicDatabase } from '@modspec/relic';
import type { Context, ExitCode } from '../../context.js';
import { table } from '../../output/layout.js';
import { bold, dim, yellow } from '../../output/style.js';
import { openPacks, type OpenedPacks, type PackFlags } from './packs.js';
import { readRelics } from './read-relics.js';

interface StatsFlags extends PackFlags {
  readonly relic: readonly string[];
}

export function run(context: Context, paths: readonly string[], flags: StatsFlags): ExitCode {
  const { output, limits } = context;
  const { realm } = flags;
  const warnings = new Set<string>();
  const warn = (message: string): void => void warnings.add(message);
  const relics = flags.relic.flatMap((each) => readRelics(each, { version: realm, limits }, warn));
  const packs = openPacks(context, paths, flags);
  const { database } = packs;
  const equipped = equipRelics(database, relics);

  const totals = [...equipped.stats.totals].map(([stat, total]) => ({
    stat,
    total,
    text: textOf(stat, total, packs),
  }));
  const slots = relics.map(
    (relic, index) =>
      relic && {
        relic,
        applied: equipped.applied[index] ?? false,
        usesLeft: equipped.slots[index]?.uses ?? 0,
      },
  );
  for (const relic of relics) if (relic) findUnknownIds(relic, database).forEach(warn);
  for (const warning of warnings) output.note(`${yellow('warning')}: ${warning}`);

  if (flags.json) {
    output.json({ realm, totals, slots });
  } else {
    const totalRows = totals.map(({ stat, total, text }) => [
      `  ${stat}`,
      bold(printJavaFloat(total)),
      dim(text ?? ''),
    ]);
    const slotRows = slots.flatMap((slot, index) => {
      if (!slot) return [];
      const { relic, applied, usesLeft } = slot;
      const after = usesLeft > 0 ? `counts; uses left: ${usesLeft}` : 'counts, and is used up';
      return [
        [
          `  ${index + 1}`,
          `${relic.rar} ${relic.type}`,
          applied ? after : yellow('does not count: it is over the limit'),
        ],
      ];
    });
    output.line(
      table([[bold('Totals')], ...(totals.length > 0 ? totalRows : [['  none']])], {
        alignRight: [1],
      }),
    );
    output.line(table([[''], [bold('Relics')], ...slotRows]));
  }
  return packs.hasErrors ? 1 : 0;
}

/** Null where the game has no text: for a stat that nothing defines, or whose tooltip fails. */
function textOf(stat: EntryId, value: number, { database, language }: OpenedPacks): string | null {
  try {
    const { text, isTranslated } = statTooltip(database, { stat, value }, { language });
    return isTranslated && database.stats.find(stat) ? text : null;
  } catch (error) {
    if (error instanceof ModspecError) return null;
    throw error;
  }
}

function findUnknownIds(relic: Relic, { types, affixes, stats }: RelicDatabase): string[] {
  const ofAffixes = [...(relic.implicit ? [relic.implicit] : []), ...relic.affixes].flatMap(
    ({ id }) => {
      const affix = affixes.find(id);
      if (!affix) return [`No pack defines the affix "${id}", so it gives nothing.`];
      return (affix.mods ?? []).flatMap((mod) =>
        mod && !stats.find(mod.stat)
          ? [`No pack defines the stat "${mod.stat}", so the game never reads its total.`]
          : [],
      );
    },
  );
  if (types.find(relic.type)) return ofAffixes;
  return [
    `No pack defines the type "${relic.type}", so it has the limit of "empty".`,
    ...ofAffixes,
  ];
}
