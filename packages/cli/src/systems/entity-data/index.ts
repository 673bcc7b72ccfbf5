import type { System } from '../system.js';

export const entityDataSystem: System = {
  name: 'entity-data',
  loadSpecs: async () => (await import('@modspec/entity-data/spec')).entityDataSpecs,
  demo: { files: {}, question: '', answer: () => '' },
};
