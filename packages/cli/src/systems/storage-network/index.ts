import type { System } from '../system.js';

export const storageNetworkSystem: System = {
  name: 'storage-network',
  loadSpecs: async () => (await import('@modspec/storage-network/spec')).storageNetworkSpecs,
  demo: { files: {}, question: '', answer: () => '' },
};
