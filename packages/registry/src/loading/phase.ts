/** Every phase of every version, in order. `preInit`, `init` and `postInit` are 1.12's. */
export const PHASES = [
  'construct',
  'newRegistry',
  'findHolders',
  'preInit',
  'register',
  'configs',
  'commonSetup',
  'init',
  'clientSetup',
  'serverSetup',
  'enqueueImc',
  'processImc',
  'postInit',
  'loadComplete',
  'freeze',
] as const;

export type LoadPhase = (typeof PHASES)[number];

export const SIDES: readonly Side[] = ['client', 'server'];

/** The physical side: single player is `client`. */
export type Side = 'client' | 'server';
