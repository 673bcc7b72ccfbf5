import type { SpecSystem } from '@modspec/spec';

export const geckolibAnimSpecs: SpecSystem = { name: 'geckolib-anim', kinds: {} };
