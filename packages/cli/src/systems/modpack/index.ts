import { checkModpackFiles, MODPACK_DIAGNOSTICS } from '@modspec/modpack';
import type { System } from '../system.js';
import { demo } from './demo.js';

export const modpackSystem: System = {
  name: 'modpack',
  diagnostics: MODPACK_DIAGNOSTICS,
  check: checkModpackFiles,
  loadSpecs: async () => (await import('@modspec/modpack/spec')).modpackSpecs,
  demo,
};
