import { checkImcFiles, IMC_DIAGNOSTICS } from '@modspec/imc';
import type { System } from '../system.js';
import { demo } from './demo.js';

export const imcSystem: System = {
  name: 'imc',
  diagnostics: IMC_DIAGNOSTICS,
  check: (packs, { limits }) => checkImcFiles(packs, { limits }),
  loadSpecs: async () => (await import('@modspec/imc/spec')).imcSpecs,
  demo,
};
