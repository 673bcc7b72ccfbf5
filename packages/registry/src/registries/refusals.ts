import { ModspecError } from '@modspec/core';
import type { ResourceLocation } from '../names/resource-location.js';
import type { Settings } from './options.js';

type Wording = (name: string, settings: Settings) => readonly [reason: string, hint: string];

const REFUSALS = {
  'id-range-exceeded': (name, { key, maxId }) => [
    `The ${key.toString()} registry has no id for ${name}: its ids end at ${maxId}.`,
    'Raise its maxId.',
  ],
  'duplicate-name': (name, { key }) => [
    `The ${key.toString()} registry already has ${name}, and allows no overrides.`,
    'Choose another name.',
  ],
  'duplicate-value': (name, { key }) => [
    `The value for ${name} is already in the ${key.toString()} registry under another name.`,
    'Make a new value for each name.',
  ],
  'too-late': (name, { key }) => [
    `The ${key.toString()} registry is frozen, so it is too late for ${name}.`,
    "Do this during the registry's own event.",
  ],
  'default-override': (name, { key }) => [
    `${name} is the default entry of the ${key.toString()} registry, and cannot be overridden.`,
    'Choose another name.',
  ],
  'not-modifiable': (name, { key }) => [
    `The ${key.toString()} registry is not modifiable, so it cannot drop ${name}.`,
    'Create it with `modifiable: true`.',
  ],
  'alias-cycle': (name, { key }) => [
    `The aliases of ${name} in the ${key.toString()} registry form a loop. The game would hang.`,
    'Point one of them at a real entry.',
  ],
} satisfies Record<string, Wording>;

export function refusal(
  code: keyof typeof REFUSALS,
  name: ResourceLocation | string,
  settings: Settings,
): ModspecError {
  const [reason, hint] = REFUSALS[code](name.toString(), settings);
  return new ModspecError(code, reason, { hint });
}
