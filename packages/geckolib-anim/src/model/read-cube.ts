import { getMember, type JsonNode } from '@modspec/core';
import { asNumber, asObject, Fault, optional, required, wrongType } from '../files/json.js';
import { asFlag, asPair, asVector, ORIGIN, readPivoted } from './fields.js';
import type { BakedGeoModel, Cube, Face } from './model.js';
import { boxUv, buildQuad, FACES, isEdgeOfFlatCube, type Box, type FaceUv } from './quads.js';
import type { ModelRules } from './rules.js';

/** What a cube takes from its bone and its model. */
export interface CubeContext {
  readonly rules: ModelRules;
  readonly textureSize: BakedGeoModel['textureSize'];
  readonly inflate: number;
  readonly mirror: boolean;
}

export function readCube(node: JsonNode, context: CubeContext): Cube {
  const { rules, textureSize } = context;
  const cube = asObject(node, 'A cube');
  if (!textureSize) {
    const hint = 'Add a "description" with "texture_width" and "texture_height".';
    throw new Fault(cube, 'The model has cubes, but no "description".', hint);
  }
  const uv = required(cube, 'uv', (value) => value, 'Give the cube a place on the texture.');
  if (uv.type !== 'array' && uv.type !== 'object')
    throw wrongType(uv, '"uv"', 'a list or an object');
  const box: Box = {
    origin: optional(cube, 'origin', asVector) ?? ORIGIN,
    size: optional(cube, 'size', asVector) ?? ORIGIN,
    inflate: optional(cube, 'inflate', asNumber) ?? context.inflate,
    mirror: optional(cube, 'mirror', asFlag) ?? (rules.cubesInheritMirror && context.mirror),
    hasBoxUv: uv.type === 'array',
    textureSize,
  };
  const quads = FACES.flatMap((face) => {
    const faceUv = box.hasBoxUv ? boxUv(face, asPair(uv, '"uv"'), box.size) : readFaceUv(uv, face);
    const isDropped = rules.dropsEdgesOfFlatCubes && isEdgeOfFlatCube(face, box.size);
    return faceUv && !isDropped ? [buildQuad(box, face, faceUv)] : [];
  });
  return { ...readPivoted(cube), quads };
}

function readFaceUv(faces: JsonNode, face: Face): FaceUv | undefined {
  const node = getMember(faces, face);
  if (!node || node.type === 'null') return undefined;
  const parent = asObject(node, `"${face}"`);
  const pair = (key: string): readonly [number, number] => optional(parent, key, asPair) ?? [0, 0];
  return {
    rectangle: [...pair('uv'), ...pair('uv_size')],
    degrees: optional(parent, 'uv_rotation', asNumber) ?? 0,
  };
}
