import { ModspecError, toFloat, toInt } from '@modspec/core';

export type ScalerName =
  | 'FIXED'
  | 'CENT'
  | 'INVALID'
  | 'IDENTITY'
  | 'LINEAR_0_8'
  | 'QUADRATIC'
  | 'QUADRATIC_1_8'
  | 'CUBIC'
  | 'CHEMICAL'
  | 'OCTADIC_1_8'
  | 'POWER'
  | 'POWER10'
  | 'CHARGE'
  | 'SPEED'
  | 'RANGE'
  | 'SPAWNER'
  | 'DROPOFF'
  | 'BURNTIME';

/** Straight lines through points: `points[i]` is the factor at level `i × step`. */
export interface IndexedScaler {
  readonly step: number;
  readonly points: readonly number[];
}

/** Turns a level into the factor by which a key's base is multiplied. */
export type Scaler = ScalerName | IndexedScaler;

/** A scaler ready for use. All have one shape, which lets V8 inline the common, indexed case. */
export interface Curve {
  /** Replaces the step and points. */
  readonly formula: ((level: number) => number) | undefined;
  readonly step: number;
  readonly points: Float32Array;
}

const clamp = (value: number, min: number, max: number): number =>
  Math.min(Math.max(value, min), max);

const exponential = (base: number, level: number): number => toFloat(base ** toFloat(level - 1));

const through = (...points: number[]): Curve => indexedCurve({ step: 1, points });

const by = (formula: Curve['formula']): Curve => ({ formula, step: 1, points: new Float32Array() });

const burnTimePercent = through(0.8, 1, 1.25, 1.5, 1.5, 2, 2.5);

const NAMED_CURVES: Readonly<Record<ScalerName, Curve>> = {
  FIXED: through(1),
  CENT: through(0.01),
  INVALID: through(0),
  IDENTITY: by((level) => Math.max(level, 0)),
  LINEAR_0_8: by((level) => clamp(level, 0, 8)),
  // These three are exponential, despite their names.
  QUADRATIC: by((level) => exponential(2, level)),
  QUADRATIC_1_8: by((level) => clamp(exponential(2, level), 1, 8)),
  CUBIC: by((level) => exponential(3, level)),
  CHEMICAL: by((level) => toFloat(1 + toFloat(toFloat(level - 1) * 0.25))),
  // The 3 before the 2 is Ender IO's.
  OCTADIC_1_8: indexedCurve({ step: 0.5, points: [0, 0.5, 1, 3, 2, 4, 8, 10, 16] }),
  POWER: through(0, 1, 3, 5, 8, 13, 18),
  POWER10: through(0, 1, 2, 10, 20, 40),
  CHARGE: through(1000, 100, 60, 20, 10, 1),
  SPEED: through(100, 20, 10, 2, 1),
  RANGE: through(0, 4, 6, 10, 17, 24),
  SPAWNER: through(0, 1, 5, 10, 20, 40),
  DROPOFF: through(1, 1, 4 / 3, 2, 2.5, 3, 3.25),
  BURNTIME: by((level) => toFloat(factorAt(burnTimePercent, level) / 100)),
};

export const SCALER_NAMES = Object.keys(NAMED_CURVES) as readonly ScalerName[];

/**
 * A scaler's factor at a level.
 * @throws ModspecError `empty-scaler` for an indexed scaler without points.
 */
export function scale(scaler: Scaler, level: number): number {
  return factorAt(curveOf(scaler), toFloat(level));
}

export function curveOf(scaler: Scaler): Curve {
  if (typeof scaler !== 'string') return indexedCurve(scaler);
  if (Object.hasOwn(NAMED_CURVES, scaler)) return NAMED_CURVES[scaler];
  const hint = 'Use parseScaler for text.';
  throw new ModspecError('bad-scaler', `"${scaler}" is no scaler name.`, { hint });
}

export function factorAt({ formula, step, points }: Curve, level: number): number {
  if (formula) return formula(level);
  const last = points.length - 1;
  const position = step === 1 ? level : toFloat(level / step);
  // Cutting toward zero makes the first segment run on, down to minus one step.
  const index = toInt(position);
  if (index < 0 || index >= last) return points[index < 0 ? 0 : last] as number;
  const progress = position - index;
  const fromLower = toFloat(toFloat(1 - progress) * (points[index] as number));
  return toFloat(fromLower + toFloat(progress * (points[index + 1] as number)));
}

function indexedCurve({ step, points }: IndexedScaler): Curve {
  if (points.length === 0)
    throw new ModspecError('empty-scaler', 'The indexed scaler has no points.');
  return { formula: undefined, step: toFloat(step), points: Float32Array.from(points) };
}
