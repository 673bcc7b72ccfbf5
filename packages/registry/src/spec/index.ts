import type { SpecSystem } from '@modspec/spec';
import { cobweb } from './cobweb.js';
import { events } from './events.js';
import { load } from './load.js';
import { names, registry, save } from './registries.js';
import { tags } from './tags.js';
import { tiers } from './tiers.js';

export const registrySpecs: SpecSystem = {
  name: 'registry',
  kinds: { names, registry, save, events, load, tiers, tags, cobweb },
};
