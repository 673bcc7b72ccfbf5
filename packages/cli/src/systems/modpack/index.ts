import type { System } from '../system.js';

export const modpackSystem: System = {
  name: 'modpack',
  loadSpecs: async () => (await import('@modspec/modpack/spec')).modpackSpecs,
  demo: { files: {}, question: '', answer: () => '' },
};
