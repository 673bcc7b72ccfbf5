import type { SpecSystem } from '@modspec/spec';

export const relicSpecs: SpecSystem = { name: 'relic', kinds: {} };
