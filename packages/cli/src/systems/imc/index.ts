import type { System } from '../system.js';

export const imcSystem: System = {
  name: 'imc',
  loadSpecs: async () => (await import('@modspec/imc/spec')).imcSpecs,
  demo: { files: {}, question: '', answer: () => '' },
};
