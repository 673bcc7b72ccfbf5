import type { System } from '../system.js';

export const registrySystem: System = {
  name: 'registry',
  loadSpecs: async () => (await import('@modspec/registry/spec')).registrySpecs,
  demo: { files: {}, question: '', answer: () => '' },
};
