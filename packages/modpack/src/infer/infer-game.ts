import { pickRules } from '@modspec/core';
import type { Jar } from '../folder/jar.js';
import type { Format } from '../folder/metadata.js';
import { accepts, majorOf, rulesOf, type Game } from '../game.js';
import { LOADER_RULES } from '../loaders.js';
import { compareVersions } from '../versions/compare.js';
import { profilesOf, versionsNear, type Demand, type Profile } from './demands.js';
import type { ParsedHints } from './hints.js';
import {
  isInLine,
  isMinecraftVersion,
  KNOWN_MINECRAFT,
  predatesNeoForge,
  releaseOf,
  type Release,
} from './releases.js';

export interface InferredGame {
  readonly game: Game;
  /** The metadata file that its loader reads. */
  readonly format: Format;
  /** Whether every jar is made for it. */
  readonly suitsAll: boolean;
}

interface Guess extends InferredGame {
  readonly score: number;
}

const NEWEST_KNOWN = KNOWN_MINECRAFT.at(-1) ?? '';
/** Versions of the game after that are learnt from the mods' ranges. */
const MOST_NEWER = 20;

/**
 * The game that suits the most jars, among those that the hints allow. So a mod is found to be for
 * another game only if no game would suit them all.
 */
export function inferGame(jars: readonly Jar[], hints: ParsedHints): InferredGame {
  const profiles = profilesOf(jars);
  const guesses = candidateReleases(profiles, hints).map((each) => rate(each, profiles, hints));
  const top = Math.max(...guesses.map(({ score }) => score));
  const best = guesses.filter(({ score }) => score === top);
  return best.reduce((chosen, next) => (isLikelier(next, chosen, guesses) ? next : chosen));
}

/** Oldest first, and Forge before NeoForge. */
function candidateReleases(profiles: readonly Profile[], hints: ParsedHints): Release[] {
  const { minecraft, loaderId, loaderVersion } = hints;
  const demands = profiles.flatMap((profile) => [...profile.values()].flat());
  const newer = versionsNear(demands.filter(({ on }) => on === 'minecraft'))
    .filter((each) => isMinecraftVersion(each) && compareVersions(each, NEWEST_KNOWN) > 0)
    .sort(compareVersions)
    .slice(-MOST_NEWER);
  const releases = (loaderId ? [loaderId] : (['forge', 'neoforge'] as const)).flatMap((id) =>
    (minecraft ? [minecraft] : [...KNOWN_MINECRAFT, ...newer]).map((each) => releaseOf(each, id)),
  );
  const ofVersion = releases.filter(({ line }) => line && isInLine(loaderVersion ?? line, line));
  if (loaderVersion && ofVersion.length > 0) return ofVersion;
  if (minecraft || loaderId !== 'neoforge') return releases;
  return releases.filter((each) => !predatesNeoForge(each.minecraft));
}

function rate(release: Release, profiles: readonly Profile[], hints: ParsedHints): Guess {
  const { version, minecraft, format } = release;
  const demands = profiles.flatMap((profile) => profile.get(format) ?? []);
  const distinct = [...new Set(demands)];
  const { game, unmet } = loaderVersions(release, distinct, hints)
    .map((loader) => {
      const game: Game = { version, minecraft, loader, side: hints.side ?? 'client' };
      const unmet = new Set(distinct.filter((demand) => !meets(game, demand)));
      return { game, unmet, faults: demands.filter((demand) => unmet.has(demand)).length };
    })
    .reduce((chosen, next) => (next.faults < chosen.faults ? next : chosen));

  // A jar scores 1 for having the right file, and up to 1 more as its demands are met.
  const scores = profiles.map((profile) => {
    const own = profile.get(format);
    if (!own) return 0;
    // Many later mods still carry the mcmod.info of their past.
    if (format === 'mcmod.info') return profile.size > 1 ? 0.5 : 2;
    return 2 - own.filter((demand) => unmet.has(demand)).length / Math.max(1, own.length);
  });
  const score = scores.reduce((sum, each) => sum + each, 0);
  return { game, format, score, suitsAll: scores.every((each) => each === 2) };
}

/** The builds of a release's loader that are worth trying, the likeliest first. */
function loaderVersions(
  release: Release,
  demands: readonly Demand[],
  hints: ParsedHints,
): string[] {
  const { line, minecraft, version } = release;
  if (hints.loaderVersion && hints.loaderVersion !== line) return [hints.loaderVersion];
  const rules = pickRules(LOADER_RULES, version, 'The mod loader');
  const named = versionsNear(demands.filter(({ on }) => on !== 'minecraft'));
  return [
    minecraft === rules.minecraft ? rules.loader : (line ?? rules.loader),
    ...named
      .filter((each) => line === undefined || isInLine(each, line))
      .sort((left, right) => compareVersions(right, left)),
  ];
}

function meets(game: Game, { on, range }: Demand): boolean {
  const { loaderId, languages } = rulesOf(game);
  if (on === 'minecraft') return accepts(game, range, on, game.minecraft);
  if (on === 'javafml') {
    if (languages) return accepts(game, range, on, majorOf(game.loader));
    // NeoForge counts its language from 1 again, so a range from 25 or more is meant for Forge.
    return compareVersions(range.intervals[0]?.lower?.version ?? '0', '25') < 0;
  }
  return on === loaderId && accepts(game, range, on, game.loader);
}

/**
 * Ranges are mostly open at the top, so the oldest series that suits is the likeliest: unless
 * nothing rules out even the oldest of all. Within it, a modelled release or else the last.
 */
function isLikelier(next: Guess, chosen: Guess, all: readonly Guess[]): boolean {
  const isModelled = ({ game }: Guess): boolean => game.minecraft === rulesOf(game).minecraft;
  const seriesOf = ({ game }: Guess): string => game.minecraft.split('.', 2).join('.');
  if (rulesOf(next.game).loaderId !== rulesOf(chosen.game).loaderId) return false;
  const oldest = all.find(({ format }) => format === next.format);
  if (oldest?.score === next.score && isModelled(next)) return true;
  return seriesOf(next) === seriesOf(chosen) && !isModelled(chosen);
}
