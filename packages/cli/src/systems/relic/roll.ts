import { randomInt } from 'node:crypto';
import { JavaRandom, ModspecError } from '@modspec/core';
import { printRelic, relicTooltip, tryRollRelic } from '@modspec/relic';
import type { Relic, RollFailure, TooltipLine } from '@modspec/relic';
import type { Context, ExitCode } from '../../context.js';
import { bold, dim, red } from '../../output/style.js';
import { openPacks, type OpenedPacks, type PackFlags } from './packs.js';

interface RollFlags extends PackFlags {
  readonly seed?: bigint;
  readonly count: number;
}

type Roll =
  | RollFailure
  | {
      readonly relic: Relic;
      readonly saved: string;
      readonly tooltip: readonly TooltipLine[];
      readonly tooltipError?: string;
    };

/** All the rolls are printed, and held in memory for that. */
const MOST_ROLLS = 100_000;

export function run(context: Context, paths: readonly string[], flags: RollFlags): ExitCode {
  const { output } = context;
  const { count, type, rarity, realm, seed = BigInt(randomInt(1_000_000)) } = flags;
  if (count > MOST_ROLLS) {
    const hint = '`modspec relic odds` computes what many rolls would show.';
    throw new ModspecError('too-many-rolls', `--count can be at most ${MOST_ROLLS}.`, { hint });
  }
  const packs = openPacks(context, paths, flags);
  const random = new JavaRandom(seed);
  const rolls = Array.from({ length: count }, (): Roll => {
    const relic = tryRollRelic(packs.database, { random, type, rarity });
    if ('failure' in relic) return relic;
    return { relic, saved: printRelic(relic, { version: realm }), ...tooltipOf(relic, packs) };
  });

  if (flags.json) {
    output.json({ realm, seed, rolls });
  } else {
    for (const roll of rolls) output.line(`${formatRoll(roll)}\n`);
    output.line(dim(`--seed ${seed} repeats this. The game's own drops have no seed.`));
  }
  return packs.hasErrors ? 1 : 0;
}

function tooltipOf(
  relic: Relic,
  { database, language }: OpenedPacks,
): { tooltip: TooltipLine[]; tooltipError?: string } {
  try {
    return { tooltip: relicTooltip(database, relic, { language }) };
  } catch (error) {
    if (!(error instanceof ModspecError)) throw error;
    return { tooltip: [], tooltipError: error.message };
  }
}

function formatRoll(roll: Roll): string {
  if ('failure' in roll) return `${red('The drop is lost.')} ${roll.message}`;
  const { tooltip, tooltipError, saved } = roll;
  const textsOf = (...kinds: TooltipLine['kind'][]): string[] =>
    kinds
      .flatMap((wanted) => tooltip.filter(({ kind }) => kind === wanted))
      .map(({ text }) => text);
  const heading =
    tooltipError === undefined
      ? `${bold(textsOf('rarity', 'type').join(' '))}  ${dim(textsOf('uses', 'limit').join(' · '))}`
      : `${red('Its tooltip fails.')} ${tooltipError}`;
  return [heading, ...textsOf('stat'), dim(saved)].join('\n  ');
}
