import { getNbt, JavaRandom } from '@modspec/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { combineCapacitors, readCapacitor, rollLootCapacitor } from '../index.js';

const roll = (seed: bigint) => rollLootCapacitor(new JavaRandom(seed));

test('a rolled stack is a working capacitor that carries its name', () => {
  fc.assert(
    fc.property(fc.bigInt(), (seed) => {
      const { stack, name } = roll(seed);
      expect(readCapacitor(stack)).toMatchObject({ source: 'nbt', ignored: [] });
      expect(getNbt(stack.nbt, 'enderio:capname', 'string')).toBe(name);
    }),
  );
});

test('an anvil keeps every entry of both sides and never lowers the level', () => {
  fc.assert(
    fc.property(fc.bigInt().map(roll), fc.bigInt().map(roll), (left, right) => {
      const result = combineCapacitors(left.stack, right.stack);
      if (!result.combines) throw new Error(result.reason);
      expect(new Set(result.entries.keys())).toEqual(
        new Set([...left.entries.keys(), ...right.entries.keys()]),
      );
      expect(result.level).toBeGreaterThanOrEqual(Math.max(left.level, right.level));
    }),
  );
});

test('an entry that one side has under both its names is not rolled against itself', () => {
  const gen = 'enderio:block_stirling_generator/gen';
  const withEntries = (entries: string) => ({
    ...roll(1n).stack,
    nbt: `{eiocap:{level:1f,${entries}}}`,
  });
  const result = combineCapacitors(
    withEntries(`stirling_power_gen:2f,"${gen}":3f`),
    withEntries('area:1f'),
  );
  expect(result.combines && result.entries.get(gen)).toBe(3);
});

test.each([
  [{ meta: 2 }, 'not-loot-capacitors'],
  [{ meta: 4 }, 'different-meta'],
  [{ count: 2 }, 'too-few-on-right'],
  [{ nbt: '{eiocap:{level:1f}}' }, 'no-entries'],
  [{ nbt: '{eiocap:{level:1f,speed:2f}}' }, 'not-a-loot-entry'],
])('an anvil says why it refuses %j', (change, reason) => {
  const { stack } = roll(1n);
  expect(combineCapacitors({ ...stack, ...change }, stack)).toEqual({ combines: false, reason });
});
