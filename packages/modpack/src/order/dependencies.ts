import { suggestName } from '@modspec/core';
import { accepts, rulesOf, type Game } from '../game.js';
import { appliesOn, type Dependency, type ModInfo } from '../mods/mod-file.js';
import { parseVersionRange, type VersionRange } from '../versions/range.js';
import type { ModProblem } from './problem.js';

/** Suggestions compare with every mod, so only the first few absent ones get one. */
const MOST_SUGGESTIONS = 100;

/** What is missing, in the wrong version, incompatible or discouraged on the game's side. */
export function checkDependencies(mods: readonly ModInfo[], game: Game): ModProblem[] {
  const present = new Map(mods.map((mod) => [mod.modId, mod]));
  const problems: ModProblem[] = [];
  for (const mod of mods) {
    for (const dependency of mod.dependencies) {
      if (!appliesOn(game.side, dependency)) continue;
      const target = present.get(dependency.modId);
      if (target) {
        problems.push(...checkPresent(mod, dependency, target, game));
      } else if (dependency.type === 'required') {
        const candidates = problems.length < MOST_SUGGESTIONS ? present.keys() : [];
        problems.push(describeMissing(mod, dependency, suggestName(dependency.modId, candidates)));
      }
    }
  }
  return problems;
}

export function rangeOf({ versionRange }: Dependency, game: Game): VersionRange {
  return versionRange ?? parseVersionRange(rulesOf(game).absentRangeMatches ? '*' : '');
}

/** What follows the game's version in a version such as `1.20.1-2.5`, if it starts with one. */
export function withoutGameVersion(version: string): string | undefined {
  return /^(?:mc)?1\.(?:1[2-9]|2\d)(?:\.\d+)?[-_+]v?(\d+\..*)$/i.exec(version)?.[1];
}

function describeMissing(mod: ModInfo, dependency: Dependency, similar?: string): ModProblem {
  const { modId, versionRange, place } = dependency;
  const versions = versionRange?.intervals.length ? ` (${versionRange.describe()})` : '';
  const isCaseSlip = similar?.toLowerCase() === modId.toLowerCase();
  return {
    code: 'missing-dependency',
    mod: mod.modId,
    dependency: modId,
    message: `${mod.modId} needs ${modId}${versions}, which is not installed.`,
    hint: isCaseSlip
      ? `Ids are case-sensitive: write ${similar}.`
      : `Add ${modId}, or remove ${mod.modId}.`,
    place,
  };
}

function checkPresent(
  mod: ModInfo,
  dependency: Dependency,
  target: ModInfo,
  game: Game,
): ModProblem[] {
  const { type, modId, place } = dependency;
  const range = rangeOf(dependency, game);
  const isInside = accepts(game, range, modId, target.version);
  const about = { mod: mod.modId, dependency: modId, place };

  if (type === 'incompatible' || type === 'discouraged') {
    if (!isInside) return [];
    const verb = type === 'incompatible' ? 'is incompatible with' : 'advises against';
    const message = `${mod.modId} ${verb} ${modId} (${range.describe()}), and ${target.version} is installed.`;
    return [{ code: type, ...about, message, hint: `Remove ${mod.modId} or ${modId}.` }];
  }
  if (isInside) return [];
  if (range.intervals.length === 0) {
    const cause = dependency.versionRange ? 'an empty' : 'an absent';
    const message = `${mod.modId} accepts no version of ${modId}: ${cause} versionRange matches nothing.`;
    const hint = 'Write versionRange="[0,)" for any version.';
    return [{ code: 'wrong-version', ...about, message, hint }];
  }
  const wanted = `${modId} (${range.describe()})`;
  const wish = type === 'required' ? `needs ${wanted}` : `optionally uses ${wanted}`;
  const message = `${mod.modId} ${wish}, but ${target.version} is installed.`;
  return [{ code: 'wrong-version', ...about, message, hint: adviseOn(mod, target, range) }];
}

function adviseOn(mod: ModInfo, { modId, version, place }: ModInfo, range: VersionRange): string {
  const ownVersion = withoutGameVersion(version);
  const hasPrefixToo = withoutGameVersion(range.intervals[0]?.lower?.version ?? '') !== undefined;
  if (ownVersion !== undefined && !hasPrefixToo && range.contains(ownVersion)) {
    return `${version} starts with the game's version, and is compared as a whole. The range must start with it too.`;
  }
  if (modId === 'minecraft') return `Use a build of ${mod.modId} for Minecraft ${version}.`;
  const source = place ? ` (${place.file.replace(/!\/[^!]*$/, '')})` : '';
  return `Change the version of ${modId}${source} or of ${mod.modId}.`;
}
