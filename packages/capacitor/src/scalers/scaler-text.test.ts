import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseScaler, printScaler, scale } from '../index.js';

test.each(['idx(1)0:1:1.5', 'idx(1):0:1:1.5', 'idx:1:0:1:1.5::'])(
  '%s is one and the same scaler',
  (text) => {
    expect(parseScaler(text)).toEqual({ step: 1, points: [0, 1, 1.5] });
  },
);

test('a printed scaler reads back the same', () => {
  fc.assert(
    fc.property(fc.float(), fc.array(fc.float()), (step, points) => {
      expect(parseScaler(printScaler({ step, points }))).toEqual({ step, points });
    }),
  );
});

test('an indexed scaler is flat above its points, but runs on just below them', () => {
  expect([-1, -0.5, 6, 60].map((level) => scale('POWER', level))).toEqual([0, -0.5, 18, 18]);
});
