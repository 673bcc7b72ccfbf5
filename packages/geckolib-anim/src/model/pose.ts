import { mapAxes, type Vector3 } from '../units.js';
import { composeMatrix, MATRIX_SIZE, multiplyInto, TRANSFORM_SIZE } from './matrix.js';
import type { BakedGeoModel, Pivoted } from './model.js';

export interface BoneTransform {
  /** In radians, applied about x, then y, then z. */
  readonly rotation: Vector3;
  /** In pixels, as the file has it: its x runs against that of the matrices. */
  readonly position: Vector3;
  readonly scale: Vector3;
}

export function restTransforms(parts: readonly Pivoted[]): Float32Array {
  return Float32Array.from(parts.flatMap(({ rotation }) => [...rotation, 0, 0, 0, 1, 1, 1]));
}

/** Where each bone of a model is. A new pose is at rest. */
export class Pose {
  readonly geometry: BakedGeoModel;
  /** Nine numbers for each bone, at 9 times its index: rotation, position and scale. */
  readonly transforms: Float32Array;
  #matrices: Float32Array | undefined;
  readonly #local = new Float64Array(MATRIX_SIZE);

  constructor(geometry: BakedGeoModel) {
    this.geometry = geometry;
    this.transforms = restTransforms(geometry.bones);
  }

  /** A copy of one bone's transform. */
  getBone(name: string): BoneTransform | undefined {
    const bone = this.geometry.bonesByName.get(name);
    if (!bone) return undefined;
    const read = (start: number): Vector3 =>
      mapAxes((axis) => this.transforms[bone.index * TRANSFORM_SIZE + start + axis]!);
    return { rotation: read(0), position: read(3), scale: read(6) };
  }

  /**
   * Sixteen numbers for each bone, column by column: the matrix that takes its vertices from
   * where the model has them to where they are drawn, in blocks. Each call reuses the array.
   */
  computeMatrices(): Float32Array {
    const { bones } = this.geometry;
    const matrices = (this.#matrices ??= new Float32Array(bones.length * MATRIX_SIZE));
    for (const { index, parent, pivot } of bones) {
      composeMatrix(this.#local, pivot, this.transforms, index * TRANSFORM_SIZE);
      if (parent)
        multiplyInto(matrices, index * MATRIX_SIZE, parent.index * MATRIX_SIZE, this.#local);
      else matrices.set(this.#local, index * MATRIX_SIZE);
    }
    return matrices;
  }
}
