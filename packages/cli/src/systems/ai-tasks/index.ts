import type { System } from '../system.js';

export const aiTasksSystem: System = {
  name: 'ai-tasks',
  loadSpecs: async () => (await import('@modspec/ai-tasks/spec')).aiTasksSpecs,
  demo: { files: {}, question: '', answer: () => '' },
};
