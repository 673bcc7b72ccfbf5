import type { SpecSystem } from '@modspec/spec';

export const modpackSpecs: SpecSystem = { name: 'modpack', kinds: {} };
