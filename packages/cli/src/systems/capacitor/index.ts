import { CAPACITOR_DIAGNOSTICS, checkCapacitorFiles } from '@modspec/capacitor';
import type { System } from '../system.js';
import { demo } from './demo.js';

export const capacitorSystem: System = {
  name: 'capacitor',
  diagnostics: CAPACITOR_DIAGNOSTICS,
  check: (packs, { limits }) => checkCapacitorFiles(packs, { limits }),
  loadSpecs: async () => (await import('@modspec/capacitor/spec')).capacitorSpecs,
  demo,
};
