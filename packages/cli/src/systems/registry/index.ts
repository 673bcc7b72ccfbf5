import { checkRegistryFiles, REGISTRY_DIAGNOSTICS } from '@modspec/registry';
import type { System } from '../system.js';
import { demo } from './demo.js';

const LOADERS = ['forge', 'neoforge'] as const;

export const registrySystem: System = {
  name: 'registry',
  diagnostics: REGISTRY_DIAGNOSTICS,
  check: (packs, { limits, minecraft, loader }) =>
    checkRegistryFiles(packs, {
      limits,
      minecraft: typeof minecraft === 'string' ? minecraft : undefined,
      // The flag may carry a version: forge-47.3.11.
      loader: LOADERS.find(
        (name) => typeof loader === 'string' && loader.toLowerCase().startsWith(name),
      ),
    }),
  loadSpecs: async () => (await import('@modspec/registry/spec')).registrySpecs,
  demo,
};
