import { getMember, jsonAsText, type JsonNode, type JsonNodeOf } from '@modspec/core';
import { asList, asNumber, asObject, asText, entriesOf, Fault } from '../files/json.js';
import { optional, required } from '../files/json.js';
import { asFlag, asVector, readPivoted, toPivoted } from './fields.js';
import type { Bone, Pivoted } from './model.js';
import { readCube, type CubeContext } from './read-cube.js';

/** A bone before it has found its parent. */
export interface BoneDraft extends Omit<Bone, 'index' | 'parent'> {
  readonly parentName: string | undefined;
  readonly offset: number;
}

type ModelContext = Pick<CubeContext, 'rules' | 'textureSize'>;

const HINTS = { pivot: 'Add "pivot": [0, 0, 0].', name: 'Give the bone a name.' };

export function readBone(node: JsonNode, context: ModelContext): BoneDraft {
  try {
    return readFields(asObject(node, 'A bone'), context);
  } catch (error) {
    const name = jsonAsText(getMember(node, 'name'));
    if (!(error instanceof Fault) || name === undefined) throw error;
    throw new Fault(error, `In bone "${name}": ${error.message}`, error.hint);
  }
}

function readFields(bone: JsonNodeOf<'object'>, context: ModelContext): BoneDraft {
  const { boneNeeds, readsNeverRender, readsLocators } = context.rules;
  required(bone, boneNeeds, () => undefined, HINTS[boneNeeds]);
  optional(bone, 'poly_mesh', checkPolyMesh);
  const locators = entriesOf(optional(bone, 'locators', asObject));
  const cubeContext = {
    ...context,
    inflate: optional(bone, 'inflate', asNumber) ?? 0,
    mirror: optional(bone, 'mirror', asFlag) ?? false,
  };
  return {
    name: optional(bone, 'name', asText) ?? '',
    parentName: optional(bone, 'parent', asText),
    ...readPivoted(bone),
    hidden: readsNeverRender && (optional(bone, 'neverRender', asFlag) ?? false),
    cubes: optional(bone, 'cubes', asList)?.map((cube) => readCube(cube, cubeContext)) ?? [],
    locators: new Map(
      readsLocators ? locators.map(({ key, node }) => [key, readLocator(node)]) : [],
    ),
    offset: bone.offset,
  };
}

function readLocator(node: JsonNode): Pivoted {
  if (node.type === 'object') return readPivoted(node, 'offset');
  return toPivoted(asVector(node, 'A locator'));
}

/** A mesh is never drawn, but the game reads its lists as flat lists of numbers. */
function checkPolyMesh(node: JsonNode, what: string): void {
  if (node.type === 'null') return;
  for (const key of ['positions', 'normals', 'uvs']) {
    const vector = optional(asObject(node, what), key, asList)?.find(
      ({ type }) => type === 'array',
    );
    if (!vector) continue;
    const hint = 'Build the shape from cubes: GeckoLib draws no meshes.';
    throw new Fault(vector, `The "${key}" of a "poly_mesh" are a list of vectors.`, hint);
  }
}
