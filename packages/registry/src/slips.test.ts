import { expect, test } from 'vitest';
import * as forge from './index.js';
import { DeferredRegister, EventBus, Item, Registries } from './index.js';
import { codeOf } from './testing.fixture.js';

const items = () => DeferredRegister.create(Registries.ITEM, 'gems');

test.each<[string, string, () => unknown]>([
  ['a side in capitals', 'invalid-option', () => forge.loadMods([], { side: 'CLIENT' as never })],
  [
    'a priority in lower case',
    'invalid-option',
    () => new EventBus().addListener(forge.Event, () => {}, { priority: 'low' as never }),
  ],
  [
    'a negative id',
    'invalid-option',
    () => new forge.ForgeRegistry(Registries.ITEM, { minId: -1 }),
  ],
  [
    'a value for a supplier',
    'missing-supplier',
    () => items().register('ruby', new Item() as never),
  ],
])('%s is refused', (_, code, slip) => {
  expect(codeOf(slip)).toBe(code);
});
