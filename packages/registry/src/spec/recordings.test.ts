import { testSpecFiles } from '@modspec/spec/vitest';
import { registrySpecs } from './index.js';

testSpecFiles(new URL('../../specs', import.meta.url), { systems: [registrySpecs] });
