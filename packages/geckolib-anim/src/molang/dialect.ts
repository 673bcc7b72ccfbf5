import type { GeckolibVersion } from '../version.js';

/** Where the versions' Molang differs. */
export interface Dialect {
  /** A string that is wholly a Java number, such as `.5` or `1e3`, is that number. */
  readonly readsNumberLiterals: boolean;
  /** `-foo(1)` loads, and fails only when evaluated. */
  readonly loadsHoles: boolean;
  /** A text keeps its first meaning, even after `-math.pi` has changed what it would mean. */
  readonly parsesTextOnce: boolean;
  readonly trimsStatements: boolean;
  readonly assignmentHasValue: boolean;
  readonly hasQueryAlias: boolean;
  readonly hasAngleConversions: boolean;
  readonly trigonometry: 'exact' | 'float-table' | 'double-table';
}

const OWN_PARSER: Dialect = {
  readsNumberLiterals: true,
  loadsHoles: true,
  parsesTextOnce: false,
  trimsStatements: false,
  assignmentHasValue: false,
  hasQueryAlias: true,
  hasAngleConversions: true,
  trigonometry: 'float-table',
};

/** The older versions use a maths library whose corner cases are unknown. Those follow 4.9.2. */
const MATHS_LIBRARY: Dialect = {
  ...OWN_PARSER,
  trimsStatements: true,
  assignmentHasValue: true,
  hasQueryAlias: false,
  hasAngleConversions: false,
  trigonometry: 'exact',
};

export const DIALECTS: Readonly<Record<GeckolibVersion, Dialect>> = {
  '3.1.40': MATHS_LIBRARY,
  '4.8.4': MATHS_LIBRARY,
  '4.9.2': OWN_PARSER,
  '5.5.3': {
    ...OWN_PARSER,
    readsNumberLiterals: false,
    loadsHoles: false,
    parsesTextOnce: true,
    trigonometry: 'double-table',
  },
};
