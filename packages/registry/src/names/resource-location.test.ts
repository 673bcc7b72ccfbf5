import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ResourceLocation } from '../index.js';

test('an invalid name is refused with its character and a fix', () => {
  expect(() => ResourceLocation.parse('MODID:ding')).toThrow(
    '"MODID:ding" is no valid name: it holds "M". Write it in lower case: modid:ding.',
  );
  expect(ResourceLocation.tryParse('a b')).toBeUndefined();
});

test('1.12 lower-cases a name and checks nothing', () => {
  expect(String(ResourceLocation.parse('MODID:Two Words', { version: '1.12.2' }))).toBe(
    'modid:two words',
  );
});

test('a text is valid exactly if it fits the grammar, and then survives printing', () => {
  const text = fc.string({ unit: fc.constantFrom(...'az09_.-/:A é'.split('')), maxLength: 8 });
  fc.assert(
    fc.property(text, (written) => {
      const name = ResourceLocation.tryParse(written);
      expect(name !== undefined).toBe(/^([a-z0-9_.-]*:)?[a-z0-9_./-]*$/.test(written));
      expect(ResourceLocation.tryParse(String(name ?? written))?.toString()).toBe(name?.toString());
    }),
    { seed: 6 },
  );
});

test('lower case is advised only if that makes the name valid', () => {
  expect(() => ResourceLocation.parse('gems:Red Ruby')).toThrow('Use only a-z');
});
