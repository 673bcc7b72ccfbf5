import { composeMatrix, MATRIX_SIZE } from './matrix.js';
import type { BakedGeoModel, Cube } from './model.js';
import { Pose, restTransforms } from './pose.js';

/** A model's visible quads as the arrays that a GPU takes. Each has its own four vertices. */
export class QuadMesh {
  readonly quadCount: number;
  /** x, y and z for each vertex, in blocks. y is up, and the model faces -z. */
  readonly positions: Float32Array;
  /** x, y and z for each vertex, of length 1. */
  readonly normals: Float32Array;
  /** u and v for each vertex, from the texture's top left. */
  readonly uvs: Float32Array;
  /** Two triangles for each quad. Draw both sides. */
  readonly indices: Uint32Array;
  /** The index of each vertex's bone. */
  readonly boneIndices: Uint32Array;
  /** What a pose's matrices apply to: turned with their cubes, but not yet with their bones. */
  readonly unposedPositions: Float32Array;
  readonly unposedNormals: Float32Array;

  /** The mesh starts in the rest pose. */
  constructor(geometry: BakedGeoModel) {
    const vertices = geometry.bones.flatMap(({ index, hidden, cubes }) =>
      hidden ? [] : cubes.flatMap((cube) => turnCube(cube, index)),
    );
    this.quadCount = vertices.length / 4;
    this.unposedPositions = Float32Array.from(vertices.flatMap(({ position }) => position));
    this.unposedNormals = Float32Array.from(vertices.flatMap(({ normal }) => normal));
    this.positions = new Float32Array(3 * vertices.length);
    this.normals = new Float32Array(3 * vertices.length);
    this.uvs = Float32Array.from(vertices.flatMap(({ uv }) => uv));
    this.boneIndices = Uint32Array.from(vertices, ({ bone }) => bone);
    this.indices = Uint32Array.from(
      { length: 6 * this.quadCount },
      (_, at) => 4 * Math.floor(at / 6) + TRIANGLE_CORNERS[at % 6]!,
    );
    this.update(new Pose(geometry));
  }

  /** Moves `positions` and `normals` into a pose of the same model. */
  update(pose: Pose): void {
    const matrices = pose.computeMatrices();
    const { boneIndices, positions, normals } = this;
    for (let vertex = 0; vertex < boneIndices.length; vertex++) {
      const matrixAt = boneIndices[vertex]! * MATRIX_SIZE;
      transformPoint(positions, this.unposedPositions, 3 * vertex, matrices, matrixAt);
      transformNormal(normals, this.unposedNormals, 3 * vertex, matrices, matrixAt);
    }
  }
}

const TRIANGLE_CORNERS = [0, 1, 2, 0, 2, 3];

interface MeshVertex {
  readonly bone: number;
  readonly position: number[];
  readonly normal: number[];
  readonly uv: number[];
}

function turnCube(cube: Cube, bone: number): MeshVertex[] {
  const matrix = new Float64Array(MATRIX_SIZE);
  composeMatrix(matrix, cube.pivot, restTransforms([cube]), 0);
  const apply = (x: number, y: number, z: number, w: number): number[] =>
    [0, 1, 2].map(
      (row) =>
        matrix[row]! * x + matrix[4 + row]! * y + matrix[8 + row]! * z + matrix[12 + row]! * w,
    );
  return cube.quads.flatMap(({ normal, vertices }) =>
    vertices.map(([x, y, z, ...uv]) => ({
      bone,
      position: apply(x, y, z, 1),
      normal: apply(...normal, 0),
      uv,
    })),
  );
}

type Transformer = (
  out: Float32Array,
  source: Float32Array,
  at: number,
  matrices: Float32Array,
  matrixAt: number,
) => void;

const transformPoint: Transformer = (out, source, at, matrices, matrixAt) => {
  for (let row = 0; row < 3; row++) {
    out[at + row] =
      matrices[matrixAt + row]! * source[at]! +
      matrices[matrixAt + 4 + row]! * source[at + 1]! +
      matrices[matrixAt + 8 + row]! * source[at + 2]! +
      matrices[matrixAt + 12 + row]!;
  }
};

/** Uses the matrix of cofactors, which keeps a normal upright under an uneven scale. */
const transformNormal: Transformer = (out, source, at, matrices, matrixAt) => {
  let squaredLength = 0;
  for (let row = 0; row < 3; row++) {
    const next = matrixAt + ((row + 1) % 3);
    const last = matrixAt + ((row + 2) % 3);
    const value =
      (matrices[next + 4]! * matrices[last + 8]! - matrices[last + 4]! * matrices[next + 8]!) *
        source[at]! +
      (matrices[next + 8]! * matrices[last]! - matrices[last + 8]! * matrices[next]!) *
        source[at + 1]! +
      (matrices[next]! * matrices[last + 4]! - matrices[last]! * matrices[next + 4]!) *
        source[at + 2]!;
    out[at + row] = value;
    squaredLength += value * value;
  }
  const length = Math.sqrt(squaredLength) || 1;
  for (let row = 0; row < 3; row++) out[at + row]! /= length;
};
