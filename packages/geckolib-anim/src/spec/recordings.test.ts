import { testSpecFiles } from '@modspec/spec/vitest';
import { geckolibAnimSpecs } from './index.js';

testSpecFiles(new URL('../../specs', import.meta.url), { systems: [geckolibAnimSpecs] });
