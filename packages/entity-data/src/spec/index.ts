import type { SpecSystem } from '@modspec/spec';
import { synched } from './synched.js';
import { watcher } from './watcher.js';

export const entityDataSpecs: SpecSystem = { name: 'entity-data', kinds: { watcher, synched } };
