import fc from 'fast-check';
import { expect, test } from 'vitest';
import { JavaRandom } from '../index.js';

test('the two halves compute what 48-bit arithmetic does', () => {
  fc.assert(
    fc.property(fc.bigInt(), (seed) => {
      const random = new JavaRandom(seed);
      let state = seed ^ 0x5deece66dn;
      for (let draw = 0; draw < 20; draw++) {
        state = BigInt.asUintN(48, state * 0x5deece66dn + 11n);
        expect(random.nextInt()).toBe(Number(BigInt.asIntN(32, state >> 16n)));
      }
    }),
  );
});

test('a bound that is a power of two takes the top bits', () => {
  for (let bits = 0; bits <= 30; bits++) {
    const top31 = new JavaRandom(bits).nextInt() >>> 1;
    expect(new JavaRandom(bits).nextInt(2 ** bits)).toBe(Math.floor(top31 / 2 ** (31 - bits)));
  }
});

test('refuses a bound or seed that Java could not have', () => {
  expect(() => new JavaRandom(1).nextInt(1.5)).toThrow(
    expect.objectContaining({ code: 'bad-bound' }),
  );
  expect(() => new JavaRandom(2 ** 60)).toThrow(expect.objectContaining({ code: 'bad-seed' }));
});
