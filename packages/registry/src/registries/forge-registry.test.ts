import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ForgeRegistry, RegistryKey, type RegistryOptions } from '../index.js';
import { codeOf } from '../testing.fixture.js';

const colours = (options?: RegistryOptions) =>
  new ForgeRegistry(new RegistryKey<string>('paint:colours'), options);

test('an override keeps the id, and the entry names its new owner', () => {
  const registry = colours();
  registry.register('red', 'crimson', { by: 'paint' });
  registry.register('paint:red', 'scarlet', { by: 'addon' });
  expect(registry.getEntries()).toMatchObject([{ id: 0, value: 'scarlet', owner: 'addon' }]);
  expect(String(registry.getKey('crimson'))).toBe('paint:red');
});

test('values come by ascending id, however far apart', () => {
  const registry = colours();
  registry.register('a:far', 'far', { id: 2_000_000_000 });
  registry.register('a:near', 'near');
  expect([...registry]).toEqual(['near', 'far']);
});

test('a loop of aliases is an error, where the game hangs', () => {
  const registry = colours();
  registry.addAlias('a:x', 'a:y');
  registry.addAlias('a:y', 'a:x');
  expect(codeOf(() => registry.getValue('a:x'))).toBe('alias-cycle');
});

test('a removed default goes on answering', () => {
  const registry = colours({ defaultKey: 'a:none', modifiable: true });
  registry.register('a:none', 'clear');
  registry.clear();
  expect([registry.getValue('a:other'), registry.getId('a:other')]).toEqual(['clear', -1]);
});

test('__proto__ is an ordinary name', () => {
  const registry = colours();
  expect(registry.getValue('__proto__')).toBeUndefined();
  registry.register('__proto__', 'odd');
  expect(registry.getValue('__proto__')).toBe('odd');
});

test('names, ids and values agree after any registrations and removals', () => {
  const step = fc.record({
    name: fc.integer({ min: 0, max: 40 }).map((number) => `a:n${number}`),
    id: fc.option(fc.nat(50), { nil: undefined }),
    removes: fc.boolean(),
  });
  fc.assert(
    fc.property(fc.array(step, { size: 'medium' }), (steps) => {
      const registry = colours({ modifiable: true });
      const expected = new Map<string, string>();
      steps.forEach(({ name, id, removes }, index) => {
        if (removes) registry.remove(name);
        else registry.register(name, `v${index}`, { id });
        if (removes) expected.delete(name);
        else expected.set(name, `v${index}`);
      });
      expect(registry.getEntries()).toHaveLength(expected.size);
      for (const [name, value] of expected) {
        expect(registry.getValue(name)).toBe(value);
        expect(registry.getValueById(registry.getId(name))).toBe(value);
        expect(String(registry.getKey(value))).toBe(name);
      }
    }),
    { seed: 6 },
  );
});
