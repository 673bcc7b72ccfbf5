import { testSpecFiles } from '@modspec/spec/vitest';
import { capacitorSpecs } from './index.js';

testSpecFiles(new URL('../../specs', import.meta.url), { systems: [capacitorSpecs] });
