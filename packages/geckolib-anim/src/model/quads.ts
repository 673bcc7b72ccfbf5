import { mapAxes, PIXELS_PER_BLOCK, type Vector3 } from '../units.js';
import type { Face, Quad, Vertex } from './model.js';

/** A face's part of the texture, in pixels. A negative width or height flips it. */
export interface FaceUv {
  readonly rectangle: readonly [u: number, v: number, width: number, height: number];
  readonly degrees: number;
}

export interface Box {
  readonly origin: Vector3;
  readonly size: Vector3;
  readonly inflate: number;
  readonly mirror: boolean;
  readonly hasBoxUv: boolean;
  readonly textureSize: readonly [number, number];
}

interface FaceShape {
  /** Each corner as its sides in x, y and z. */
  readonly corners: readonly string[];
  readonly normal: Vector3;
  /** The face whose corners it takes in a mirrored cube. */
  readonly opposite: Face;
}

const SHAPES: Readonly<Record<Face, FaceShape>> = {
  west: { corners: ['011', '010', '000', '001'], normal: [-1, 0, 0], opposite: 'east' },
  east: { corners: ['110', '111', '101', '100'], normal: [1, 0, 0], opposite: 'west' },
  north: { corners: ['010', '110', '100', '000'], normal: [0, 0, -1], opposite: 'north' },
  south: { corners: ['111', '011', '001', '101'], normal: [0, 0, 1], opposite: 'south' },
  up: { corners: ['011', '111', '110', '010'], normal: [0, 1, 0], opposite: 'down' },
  down: { corners: ['000', '100', '101', '001'], normal: [0, -1, 0], opposite: 'up' },
};

export const FACES = Object.keys(SHAPES) as readonly Face[];

const { fround } = Math;

/** Where a face lies in the unfolded box that starts at a point of the texture. */
export function boxUv(face: Face, [u, v]: readonly [number, number], size: Vector3): FaceUv {
  const [x, y, z] = mapAxes((axis) => Math.floor(size[axis]));
  const rectangles: Record<Face, FaceUv['rectangle']> = {
    west: [u + z + x, v + z, z, y],
    east: [u, v + z, z, y],
    north: [u + z, v + z, x, y],
    south: [u + z + x + z, v + z, x, y],
    up: [u + z, v, x, z],
    down: [u + z + x, v + z, x, -z],
  };
  return { rectangle: rectangles[face], degrees: 0 };
}

/** Whether a face is no more than a line, because the cube is flat along another axis. */
export function isEdgeOfFlatCube(face: Face, size: Vector3): boolean {
  const flatAxis = size.indexOf(0);
  return flatAxis >= 0 && SHAPES[face].normal[flatAxis] === 0;
}

export function buildQuad(box: Box, face: Face, uv: FaceUv): Quad {
  const { normal, opposite } = SHAPES[face];
  const keepsCorners = !box.mirror || (box.hasBoxUv && normal[1] !== 0);
  const uvs = cornerUvs(box, uv);
  const turns = quarterTurns(uv.degrees);
  const vertices = SHAPES[keepsCorners ? face : opposite].corners.map((sides, corner): Vertex => {
    const position = mapAxes((axis) => coordinate(box, axis, sides[axis] === '1'));
    return [...position, ...uvs[(corner + turns) % 4]!];
  });
  return { face, normal: box.mirror ? [0 - normal[0], normal[1], normal[2]] : normal, vertices };
}

function coordinate({ origin, size, inflate }: Box, axis: 0 | 1 | 2, isFarSide: boolean): number {
  const base = (axis === 0 ? -(origin[0] + size[0]) : origin[axis]) / PIXELS_PER_BLOCK;
  const margin = inflate / PIXELS_PER_BLOCK;
  return fround(isFarSide ? base + size[axis] / PIXELS_PER_BLOCK + margin : base - margin);
}

function cornerUvs({ textureSize, mirror }: Box, { rectangle }: FaceUv): [number, number][] {
  const edges = (start: number, extent: number, whole: number): [number, number] => [
    fround(fround(start) / fround(whole)),
    fround(fround(fround(start) + fround(extent)) / fround(whole)),
  ];
  const [left, right] = edges(rectangle[0], rectangle[2], textureSize[0]);
  const [top, bottom] = edges(rectangle[1], rectangle[3], textureSize[1]);
  const [first, second] = mirror ? [left, right] : [right, left];
  return [[first, top], [second, top], [second, bottom], [first, bottom]]; // prettier-ignore
}

/** A negative angle turns the same way as a positive one. */
function quarterTurns(degrees: number): number {
  return Math.abs(Math.trunc((degrees % 360) / 90)) || 0;
}
