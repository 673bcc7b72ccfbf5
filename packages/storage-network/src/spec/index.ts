import type { SpecSystem } from '@modspec/spec';
import { identity } from './identity.js';
import { world } from './world.js';

export const storageNetworkSpecs: SpecSystem = {
  name: 'storage-network',
  kinds: { identity, world },
};
