import type { SpecSystem } from '@modspec/spec';
import { config } from './config.js';
import { anvil, loot } from './loot.js';
import { item, key, scaler } from './values.js';

export const capacitorSpecs: SpecSystem = {
  name: 'capacitor',
  kinds: { item, scaler, key, config, loot, anvil },
};
