export type Vector3 = readonly [x: number, y: number, z: number];

export const TICKS_PER_SECOND = 20;
export const PIXELS_PER_BLOCK = 16;
export const RADIANS_PER_DEGREE = 0.017453292519943295;
/** Minecraft's own constants, which are floats. */
export const FLOAT_RADIANS_PER_DEGREE = 0.01745329238474369;
export const FLOAT_DEGREES_PER_RADIAN = 57.2957763671875;

/** The length of an animation that never ends. */
export const ENDLESS = Number.MAX_VALUE;

/** What turns a file's degrees about an axis into the game's radians: x and y change sign. */
export function rotationFactor(axis: number): number {
  return axis === 2 ? RADIANS_PER_DEGREE : -RADIANS_PER_DEGREE;
}

export function mapAxes<Value>(valueOf: (axis: 0 | 1 | 2) => Value): [Value, Value, Value] {
  return [valueOf(0), valueOf(1), valueOf(2)];
}

/** Brings an angle into [-180, 180). */
export function wrapDegrees(degrees: number): number {
  const remainder = degrees % 360;
  if (remainder >= 180) return remainder - 360;
  return remainder < -180 ? remainder + 360 : remainder;
}
