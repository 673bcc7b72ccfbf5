import type { System } from '../system.js';
import { demo } from './demo.js';

export const aiTasksSystem: System = {
  name: 'ai-tasks',
  loadSpecs: async () => (await import('@modspec/ai-tasks/spec')).aiTasksSpecs,
  demo,
};
