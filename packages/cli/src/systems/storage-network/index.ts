import { STORAGE_NETWORK_DIAGNOSTICS } from '@modspec/storage-network';
import type { System } from '../system.js';
import { demo } from './demo.js';

export const storageNetworkSystem: System = {
  name: 'storage-network',
  diagnostics: STORAGE_NETWORK_DIAGNOSTICS,
  loadSpecs: async () => (await import('@modspec/storage-network/spec')).storageNetworkSpecs,
  demo,
};
