import type { SpecSystem } from '@modspec/spec';
import { messages } from './messages.js';
import { config, json, match } from './readers.js';

export const imcSpecs: SpecSystem = { name: 'imc', kinds: { json, config, match, messages } };
