import { testSpecFiles } from '@modspec/spec/vitest';
import { relicSpecs } from './index.js';

testSpecFiles(new URL('../../specs', import.meta.url), { systems: [relicSpecs] });
