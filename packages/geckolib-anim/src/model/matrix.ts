import { PIXELS_PER_BLOCK, type Vector3 } from '../units.js';

/** Matrices are 4 by 4 and affine, stored column by column as WebGL has them. */
export const MATRIX_SIZE = 16;

/** A transform is a rotation, a position and a scale, each as x, y and z. */
export const TRANSFORM_SIZE = 9;

/** Writes the matrix that scales, turns about x, y and then z around a pivot, and moves. */
export function composeMatrix(
  out: Float64Array,
  pivot: Vector3,
  transforms: Float32Array,
  at: number,
): void {
  const sinX = Math.sin(transforms[at]!);
  const cosX = Math.cos(transforms[at]!);
  const sinY = Math.sin(transforms[at + 1]!);
  const cosY = Math.cos(transforms[at + 1]!);
  const sinZ = Math.sin(transforms[at + 2]!);
  const cosZ = Math.cos(transforms[at + 2]!);
  const scaleX = transforms[at + 6]!;
  const scaleY = transforms[at + 7]!;
  const scaleZ = transforms[at + 8]!;
  out[0] = cosZ * cosY * scaleX;
  out[1] = sinZ * cosY * scaleX;
  out[2] = -sinY * scaleX;
  out[4] = (cosZ * sinY * sinX - sinZ * cosX) * scaleY;
  out[5] = (sinZ * sinY * sinX + cosZ * cosX) * scaleY;
  out[6] = cosY * sinX * scaleY;
  out[8] = (cosZ * sinY * cosX + sinZ * sinX) * scaleZ;
  out[9] = (sinZ * sinY * cosX - cosZ * sinX) * scaleZ;
  out[10] = cosY * cosX * scaleZ;
  for (let row = 0; row < 3; row++) {
    const turnedPivot = out[row]! * pivot[0] + out[4 + row]! * pivot[1] + out[8 + row]! * pivot[2];
    // A position's x runs against the game's.
    const shift = transforms[at + 3 + row]! * (row === 0 ? -1 : 1);
    out[12 + row] = (shift + pivot[row]! - turnedPivot) / PIXELS_PER_BLOCK;
  }
  out[15] = 1;
}

/** Writes the product of a parent's matrix, which is in the same array, and a local one. */
export function multiplyInto(
  matrices: Float32Array,
  at: number,
  parentAt: number,
  local: Float64Array,
): void {
  for (let column = 0; column < MATRIX_SIZE; column += 4) {
    for (let row = 0; row < 4; row++) {
      matrices[at + column + row] =
        matrices[parentAt + row]! * local[column]! +
        matrices[parentAt + 4 + row]! * local[column + 1]! +
        matrices[parentAt + 8 + row]! * local[column + 2]! +
        matrices[parentAt + 12 + row]! * local[column + 3]!;
    }
  }
}
