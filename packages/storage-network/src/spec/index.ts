import type { SpecSystem } from '@modspec/spec';

export const storageNetworkSpecs: SpecSystem = { name: 'storage-network', kinds: {} };
