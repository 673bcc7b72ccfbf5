import type { SpecSystem } from '@modspec/spec';
import { delay, schedule } from './kinds.js';

export { parseScenario, type ParsedScenario, type ScenarioOptions } from './parse-scenario.js';

export const aiTasksSpecs: SpecSystem = { name: 'ai-tasks', kinds: { schedule, delay } };
