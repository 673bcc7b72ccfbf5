import { GECKOLIB_VERSIONS, Pose, QuadMesh, samplePose } from '@modspec/geckolib-anim';
import { compareStrings } from '@modspec/core';
import { defineKind, field } from '@modspec/spec';
import * as z from 'zod';
import {
  createMolang,
  findAnimation,
  readAnimations,
  readModel,
  source,
  variables,
} from './fields.js';

const AXES = [0, 1, 2];

export const model = defineKind({
  versions: GECKOLIB_VERSIONS,
  given: z.strictObject({ model: source }),
  run(input) {
    const { textureSize = null, bones, bonesByName } = readModel(input, input.given.model);
    const described = bones.map(({ name, parent, pivot, rotation, hidden, cubes }) => {
      const bone = { parent: parent?.name ?? null, pivot, rotation, hidden };
      return [name, { ...bone, cubeCount: cubes.length, cubes }] as const;
    });
    const boneNames = [...bonesByName.keys()].sort(compareStrings);
    return { textureSize, boneNames, bones: new Map(described) };
  },
});

export const pose = defineKind({
  versions: GECKOLIB_VERSIONS,
  given: z.strictObject({
    model: source,
    animations: source.optional(),
    animation: z.string().optional(),
    tick: field.number.default(0),
    variables,
  }),
  run(input) {
    const { given, reject } = input;
    const geometry = readModel(input, given.model);
    if (given.animation === undefined) return describePose(new Pose(geometry));
    const from = given.animations ?? reject('"animation" needs "animations"', ['given']);
    const file = readAnimations(input, from, createMolang(input, given.variables));
    return describePose(samplePose(geometry, findAnimation(file, given.animation), given.tick));
  },
});

function describePose(posed: Pose): unknown {
  const mesh = new QuadMesh(posed.geometry);
  mesh.update(posed);
  const matrices = posed.computeMatrices();
  const bones = posed.geometry.bones.map(({ name, index }) => ({
    name,
    matrix: AXES.flatMap((row) =>
      [0, 4, 8, 12].map((column) => matrices[16 * index + column + row]),
    ),
    vertices: [] as number[][],
  }));
  for (const [at, bone] of mesh.boneIndices.entries()) {
    const position = mesh.positions.subarray(3 * at, 3 * at + 3);
    bones[bone]?.vertices.push([...position, ...mesh.uvs.subarray(2 * at, 2 * at + 2)]);
  }
  const corner = (choose: (a: number, b: number) => number): number[] =>
    AXES.map((axis) =>
      mesh.positions.filter((_, at) => at % 3 === axis).reduce((a, b) => choose(a, b)),
    );
  return {
    quadCount: mesh.quadCount,
    bounds: mesh.quadCount === 0 ? null : [corner(Math.min), corner(Math.max)],
    bones: new Map(bones.map(({ name, ...bone }) => [name, bone])),
  };
}
