import type { Place } from '@modspec/core';

/** Something that the loader objects to in a list of mods. */
export type ModProblem = {
  /** The mod at fault. For a fault of a whole file, its first mod. */
  readonly mod: string;
  readonly message: string;
  readonly hint: string;
  readonly place?: Place | undefined;
} & (
  | { readonly code: 'duplicate-mod' | 'wrong-language' | 'missing-license' }
  | {
      readonly code: 'missing-dependency' | 'wrong-version' | 'incompatible' | 'discouraged';
      readonly dependency: string;
    }
  | {
      readonly code: 'cycle';
      /** Every mod of the files that are caught in it. */
      readonly members: readonly string[];
      /** The shortest way round. Each must load before the next, and the last is the first. */
      readonly chain: readonly string[];
    }
);
