import type { SpecSystem } from '@modspec/spec';

export const aiTasksSpecs: SpecSystem = { name: 'ai-tasks', kinds: {} };
