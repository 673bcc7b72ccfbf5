import type { System } from '../system.js';

export const relicSystem: System = {
  name: 'relic',
  loadSpecs: async () => (await import('@modspec/relic/spec')).relicSpecs,
  demo: { files: {}, question: '', answer: () => '' },
};
