import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ease, EASING_NAMES, findEasingName } from '../index.js';

test('names ignore letter case, and none is linear', () => {
  expect(['EASEINQUAD', 'none', 'wobble', 'constructor'].map(findEasingName)).toEqual([
    'easeInQuad',
    'linear',
    undefined,
    undefined,
  ]);
});

test('every easing ends at its target', () => {
  expect(new Set(EASING_NAMES.map((name) => ease(name, 1, { from: 2, to: 6 })))).toEqual(
    new Set([6]),
  );
});

test("version 3 rounds a sine's angle to a float", () => {
  expect(ease('easeInSine', 0.3, { version: '3.1.40' })).toBe(
    1 - Math.cos(Math.fround(0.15 * Math.PI)),
  );
});

test('step finds the same step as a walk over all of them', () => {
  const progresses = fc.integer({ min: 0, max: 359 }).map((share) => share / 360);
  fc.assert(
    fc.property(fc.integer({ min: 2, max: 60 }), progresses, (steps, progress) => {
      const edges = Array.from({ length: steps }, (_, step) => step * (1 / steps));
      const passed = edges.findLast((edge, step) =>
        step === steps - 1 ? progress > edge : progress >= edge,
      );
      expect(ease('step', progress, { args: [steps] })).toBe(passed);
    }),
    { numRuns: 2000 },
  );
});
