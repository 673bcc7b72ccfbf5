import { testSpecFiles } from '@modspec/spec/vitest';
import { aiTasksSpecs } from './index.js';

testSpecFiles(new URL('../../specs', import.meta.url), { systems: [aiTasksSpecs] });
