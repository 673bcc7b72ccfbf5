import {
  FLOAT_DEGREES_PER_RADIAN,
  FLOAT_RADIANS_PER_DEGREE,
  RADIANS_PER_DEGREE,
  wrapDegrees,
} from '../units.js';
import type { Call } from './call.js';
import type { Dialect } from './dialect.js';
import { dieRoll, dieRollInteger, random, randomInteger, type Dice } from './random.js';

export interface MolangFunction {
  readonly required: number;
  /** Makes the function random, unless this argument is given: it is the seed, and the last. */
  readonly seedIndex?: number;
  /** Absent for the commonest functions, which the machine has as instructions. */
  readonly apply?: (call: Call, dice: Dice) => number;
}

const { fround } = Math;
const LONG_LIMIT = 2 ** 63;
const ANGLE_CONVERSIONS = ['math.to_rad', 'math.to_deg'];

const BY_SHORT_NAME: Readonly<Record<string, MolangFunction>> = {
  sin: { required: 1 },
  cos: { required: 1 },
  abs: { required: 1 },
  min: { required: 2 },
  max: { required: 2 },
  pow: { required: 2 },
  pi: { required: 0, apply: () => Math.PI },
  ceil: { required: 1, apply: ({ a }) => Math.ceil(a) },
  floor: { required: 1, apply: ({ a }) => Math.floor(a) },
  round: { required: 1, apply: ({ a }) => throughLong(Math.round(a)) },
  trunc: { required: 1, apply: ({ a }) => throughLong(Math.trunc(a)) },
  sqrt: { required: 1, apply: ({ a }) => Math.sqrt(a) },
  mod: { required: 2, apply: ({ a, b }) => a % b },
  exp: { required: 1, apply: ({ a }) => Math.exp(fround(a)) },
  ln: { required: 1, apply: ({ a }) => Math.log(fround(a)) },
  // These three scale their input, as if it were an angle, and give radians.
  asin: { required: 1, apply: ({ a }) => Math.asin(a * FLOAT_RADIANS_PER_DEGREE) },
  atan: { required: 1, apply: ({ a }) => Math.atan(a * FLOAT_RADIANS_PER_DEGREE) },
  acos: { required: 1, apply: ({ a }) => Math.acos(fround(fround(a) * FLOAT_RADIANS_PER_DEGREE)) },
  atan2: { required: 2, apply: ({ a, b }) => Math.atan2(a, b) * FLOAT_DEGREES_PER_RADIAN },
  to_rad: { required: 1, apply: ({ a }) => a * RADIANS_PER_DEGREE },
  to_deg: { required: 1, apply: ({ a }) => a * 57.29577951308232 },
  clamp: { required: 3, apply: ({ a, b, c }) => (a < b ? b : Math.min(a, c)) },
  lerp: { required: 3, apply: ({ a, b, c }) => a + c * (b - a) },
  lerprotate: { required: 3, apply: ({ a, b, c }) => lerpAngle(wrapDegrees(a), wrapDegrees(b), c) },
  hermite_blend: { required: 1, apply: ({ a }) => 3 * a * a - 2 * a * a * a },
  random: { required: 1, seedIndex: 2, apply: random },
  random_integer: { required: 1, seedIndex: 2, apply: randomInteger },
  die_roll: { required: 3, seedIndex: 3, apply: dieRoll },
  die_roll_integer: { required: 3, seedIndex: 3, apply: dieRollInteger },
};

export const FUNCTIONS: ReadonlyMap<string, MolangFunction> = new Map(
  Object.entries(BY_SHORT_NAME).map(([name, definition]) => [`math.${name}`, definition]),
);

export function findFunction(name: string, dialect: Dialect): MolangFunction | undefined {
  const isMissing = !dialect.hasAngleConversions && ANGLE_CONVERSIONS.includes(name);
  return isMissing ? undefined : FUNCTIONS.get(name);
}

/** What is left of a whole number after Java has held it in a long. */
function throughLong(whole: number): number {
  return Math.max(-LONG_LIMIT, Math.min(whole, LONG_LIMIT)) || 0;
}

function lerpAngle(from: number, to: number, progress: number): number {
  const gap = from - to;
  const nearer = Math.abs(gap) > 180 ? from + Math.sign(gap) * (360 - Math.abs(gap)) : to;
  return from + progress * (nearer - from);
}
