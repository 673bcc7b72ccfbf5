import type { Casting } from './actor.js';
import { loadAssets, type Files, type Version } from './assets.js';
import { FRAMES_PER_SECOND, recordTracks, type Cue, type Take, type Track } from './take.js';

/** What the user has chosen. */
export interface Choices extends Casting {
  readonly files: Files;
  readonly version: Version;
  readonly cues: readonly Cue[];
}

/** Choices that are known to load and play. */
export interface Scene {
  readonly choices: Choices;
  readonly take: Take;
  readonly tracks: readonly Track[];
}

const [SHORTEST_SECONDS, LONGEST_SECONDS] = [8, 60];

/** Throws if a file is lost or the game would crash, so that the caller can keep its last scene. */
export function buildScene(choices: Choices, last?: Scene): Scene {
  const { files, version, cues, transitionTicks } = choices;
  const isLoaded = last?.choices.files === files && last.choices.version === version;
  const assets = isLoaded ? last.take.assets : loadAssets(files, version);
  const { animations } = assets.animations;
  const looping = animations.has(choices.looping ?? '')
    ? choices.looping
    : [...animations.keys()][0];

  const seconds = [...animations.values()]
    .filter(({ lengthSeconds }) => lengthSeconds < LONGEST_SECONDS)
    .reduce((longest, { lengthSeconds }) => Math.max(longest, lengthSeconds + 2), SHORTEST_SECONDS);
  const take = {
    assets,
    looping,
    transitionTicks,
    cues,
    frameCount: Math.ceil(seconds) * FRAMES_PER_SECOND,
  };
  return { choices: { ...choices, looping }, take, tracks: recordTracks(take) };
}
