import { testSpecFiles } from '@modspec/spec/vitest';
import { coreSpecs } from './index.js';

testSpecFiles(new URL('../../specs', import.meta.url), { systems: [coreSpecs] });
