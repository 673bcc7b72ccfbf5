import { testSpecFiles } from '@modspec/spec/vitest';
import { entityDataSpecs } from './index.js';

testSpecFiles(new URL('../../specs', import.meta.url), { systems: [entityDataSpecs] });
