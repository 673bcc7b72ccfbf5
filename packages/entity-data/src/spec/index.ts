import type { SpecSystem } from '@modspec/spec';

export const entityDataSpecs: SpecSystem = { name: 'entity-data', kinds: {} };
