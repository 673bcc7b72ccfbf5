import { testSpecFiles } from '@modspec/spec/vitest';
import { storageNetworkSpecs } from './index.js';

testSpecFiles(new URL('../../specs', import.meta.url), { systems: [storageNetworkSpecs] });
