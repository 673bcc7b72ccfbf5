import { toLong } from '@modspec/core';
import type { StopwatchRules } from '../stopwatch/frame.js';
import type { GeckolibVersion } from '../version.js';

export type Geckolib4Version = '4.8.4' | '4.9.2';

export const STOPWATCH_RULES: StopwatchRules = {
  takesOneStagePerInstant: true,
  blendingNeedsEveryBone: false,
  firesMarkersEarlyByTransition: true,
  needsEveryListenerOrNone: false,
  roundsReturnStart: false,
  allowsInstantReturn: true,
  skipsFullTurns: true,
};

export interface ReleaseRules {
  readonly refusesChainWithUnknownName: boolean;
  readonly throwsWithoutFile: boolean;
  /** What stands for the wearer in the id of armor that has none of its own. */
  readonly spreadWearer: (entityId: number) => bigint;
}

const RELEASE_RULES: Readonly<Record<Geckolib4Version, ReleaseRules>> = {
  '4.8.4': {
    refusesChainWithUnknownName: true,
    throwsWithoutFile: true,
    spreadWearer: (entityId) => power(Math.imul(entityId, 13), 3n),
  },
  '4.9.2': {
    refusesChainWithUnknownName: false,
    throwsWithoutFile: false,
    // It saturates from 512 on, and all those wearers share an animation.
    spreadWearer: (entityId) => power(entityId, 7n),
  },
};

export function rulesOf({ version }: { readonly version: GeckolibVersion }): ReleaseRules {
  return RELEASE_RULES[version as Geckolib4Version];
}

/** `(long) Math.pow`, with the power rounded correctly to a double. */
function power(base: number, exponent: bigint): bigint {
  return toLong(Number(BigInt(base) ** exponent));
}
