import type { Vector3 } from '../units.js';

export type Face = 'west' | 'east' | 'north' | 'south' | 'up' | 'down';

/** In blocks, in model space. The texture's origin is at its top left. */
export type Vertex = readonly [x: number, y: number, z: number, u: number, v: number];

export interface Quad {
  readonly face: Face;
  readonly normal: Vector3;
  readonly vertices: readonly Vertex[];
}

/** What turns about a point. The pivot is in pixels, in model space; the rotation in radians. */
export interface Pivoted {
  readonly pivot: Vector3;
  readonly rotation: Vector3;
}

export interface Cube extends Pivoted {
  readonly quads: readonly Quad[];
}

export interface Bone extends Pivoted {
  readonly name: string;
  /** Its place in the model's `bones`, and in a pose's arrays. */
  readonly index: number;
  readonly parent: Bone | undefined;
  /** Hides its own cubes, not its children. */
  readonly hidden: boolean;
  readonly cubes: readonly Cube[];
  /** Read by version 5 only. */
  readonly locators: ReadonlyMap<string, Pivoted>;
}

/** A loaded `.geo.json`. */
export interface BakedGeoModel {
  readonly textureSize: readonly [width: number, height: number] | undefined;
  /** Each bone comes after its parent. */
  readonly bones: readonly Bone[];
  readonly bonesByName: ReadonlyMap<string, Bone>;
}

export function bakeModel(
  bones: readonly Bone[],
  textureSize?: BakedGeoModel['textureSize'],
): BakedGeoModel {
  return { textureSize, bones, bonesByName: new Map(bones.map((bone) => [bone.name, bone])) };
}

/** Loose bones without cubes, to play animations that have no model. */
export function skeletonOf(names: Iterable<string>): BakedGeoModel {
  const bare: Omit<Bone, 'name' | 'index'> = {
    parent: undefined,
    pivot: [0, 0, 0],
    rotation: [0, 0, 0],
    hidden: false,
    cubes: [],
    locators: new Map(),
  };
  return bakeModel([...new Set(names)].map((name, index) => ({ name, index, ...bare })));
}
