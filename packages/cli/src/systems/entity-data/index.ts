import { ENTITY_DATA_DIAGNOSTICS } from '@modspec/entity-data';
import type { System } from '../system.js';
import { demo } from './demo.js';

export const entityDataSystem: System = {
  name: 'entity-data',
  diagnostics: ENTITY_DATA_DIAGNOSTICS,
  loadSpecs: async () => (await import('@modspec/entity-data/spec')).entityDataSpecs,
  demo,
};
