import { testSpecFiles } from '@modspec/spec/vitest';
import { imcSpecs } from './index.js';

testSpecFiles(new URL('../../specs', import.meta.url), { systems: [imcSpecs] });
