import type { SpecSystem } from '@modspec/spec';

export const registrySpecs: SpecSystem = { name: 'registry', kinds: {} };
