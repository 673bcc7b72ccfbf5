import { testSpecFiles } from '@modspec/spec/vitest';
import { modpackSpecs } from './index.js';

testSpecFiles(new URL('../../specs', import.meta.url), { systems: [modpackSpecs] });
