import type { System } from '../system.js';

export const geckolibAnimSystem: System = {
  name: 'geckolib-anim',
  loadSpecs: async () => (await import('@modspec/geckolib-anim/spec')).geckolibAnimSpecs,
  demo: { files: {}, question: '', answer: () => '' },
};
