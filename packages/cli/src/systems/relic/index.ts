import { checkRelicFiles, RELIC_DIAGNOSTICS, RELIC_VERSIONS } from '@modspec/relic';
import type { System } from '../system.js';
import { demo } from './demo.js';

export const relicSystem: System = {
  name: 'relic',
  diagnostics: RELIC_DIAGNOSTICS,
  check: (packs, { limits, realm }) =>
    checkRelicFiles(packs, { limits, version: RELIC_VERSIONS.find((each) => each === realm) }),
  loadSpecs: async () => (await import('@modspec/relic/spec')).relicSpecs,
  demo,
};
