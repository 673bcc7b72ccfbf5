import type { GeckolibVersion } from '../version.js';

/** Where the versions' loaders differ, apart from the layout of a channel. */
export interface FileRules {
  /** `ticks` is the loader of 3 and 4; `seconds` is the one that 5 has in its place. */
  readonly loader: 'ticks' | 'seconds';
  /** What a fault in an animation costs, unless it is an invalid expression. */
  readonly faultLoses: 'animation' | 'file';
  readonly faultEmptiesChannel: boolean;
  /** Has `pre`, `post` and `catmullrom`, and takes easing names in any case. */
  readonly readsBedrockKeyframes: boolean;
  /** A vector's item that is neither number nor string is 0, not a fault. */
  readonly zeroesOddItems: boolean;
  /** False where Molang comes from a library whose corner cases are unknown. */
  readonly isMolangKnown: boolean;
  /** After some reloads, a rotation that is a constant expression is taken as radians. */
  readonly hasConstantCacheRace: boolean;
  /** What the game does with an animation file that fails. */
  readonly animationFileLoss: string;
  readonly modelFileLoss: string;
}

const RELOAD_FAILS = 'The resource reload fails.';
const SKIPPED = 'GeckoLib 5.5.3 skips the whole file.';

const VERSION_4_8: FileRules = {
  loader: 'ticks',
  faultLoses: 'file',
  faultEmptiesChannel: false,
  readsBedrockKeyframes: true,
  zeroesOddItems: true,
  isMolangKnown: false,
  hasConstantCacheRace: false,
  animationFileLoss: RELOAD_FAILS,
  modelFileLoss: RELOAD_FAILS,
};

export const FILE_RULES: Readonly<Record<GeckolibVersion, FileRules>> = {
  '3.1.40': { ...VERSION_4_8, faultEmptiesChannel: true, readsBedrockKeyframes: false },
  '4.8.4': VERSION_4_8,
  '4.9.2': {
    ...VERSION_4_8,
    faultLoses: 'animation',
    hasConstantCacheRace: true,
    zeroesOddItems: false,
    isMolangKnown: true,
    animationFileLoss:
      'GeckoLib 4.9.2 silently loses this file, and with it some animation files of any other mod.',
  },
  '5.5.3': {
    ...VERSION_4_8,
    loader: 'seconds',
    zeroesOddItems: false,
    isMolangKnown: true,
    animationFileLoss: SKIPPED,
    modelFileLoss: SKIPPED,
  },
};
