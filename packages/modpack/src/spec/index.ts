import type { SpecSystem } from '@modspec/spec';
import { config } from './config.js';
import { legacylist, modlist } from './mod-lists.js';
import { version } from './version.js';

export const modpackSpecs: SpecSystem = {
  name: 'modpack',
  kinds: { version, modlist, legacylist, config },
};
