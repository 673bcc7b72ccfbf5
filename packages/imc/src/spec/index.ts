import type { SpecSystem } from '@modspec/spec';

export const imcSpecs: SpecSystem = { name: 'imc', kinds: {} };
