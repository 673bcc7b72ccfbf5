import fc from 'fast-check';
import { expect, test } from 'vitest';
import { animationsOf, geometryOf, modelFile } from '../files.fixture.js';
import { GECKOLIB_VERSIONS, loadModel, Pose, QuadMesh, samplePose } from '../index.js';

const pivot = [0, 0, 0];
const cube = { origin: [0, 0, 0], size: [16, 16, 16], uv: [0, 0] };
const codesOf = (bones: unknown[]) =>
  loadModel(modelFile(bones)).diagnostics.map(({ code }) => code.replace(/.*\//, ''));

test('a fault names its bone, and fails the file', () => {
  const { value, diagnostics } = loadModel(modelFile([{ name: 'arm' }]));
  expect(value).toBeUndefined();
  expect(diagnostics[0]?.message).toBe(
    'In bone "arm": "pivot" is missing. The resource reload fails.',
  );
});

test('what looks different in the game is reported', () => {
  const odd = { size: [0, 0.5, -1], uv: [0, 0] };
  expect(codesOf([{ name: 'a', pivot, mirror: true, cubes: [odd] }])).toEqual([
    'ignored-mirror',
    'fractional-box-uv',
    'flat-cube',
    'negative-size',
  ]);
  expect(
    codesOf([
      { name: 'a', pivot },
      { name: 'a', pivot },
    ]),
  ).toEqual(['vanished-bone']);
});

test('version 5 needs no pivot, inherits mirror, trims flat cubes and reads locators', () => {
  const cubes = [cube, { size: [4, 0, 4], uv: [0, 0] }];
  const [bone] = geometryOf(
    [{ name: 'a', mirror: true, neverRender: true, cubes, locators: { tip: [1, 2, 3] } }],
    '5.5.3',
  ).bones;
  expect(bone?.cubes[0]?.quads[0]).toMatchObject({ face: 'west', normal: [1, 0, 0] });
  expect(bone?.cubes[1]?.quads.map(({ face }) => face)).toEqual(['up', 'down']);
  expect(bone?.locators.get('tip')?.pivot).toEqual([-1, 2, 3]);
  expect(bone?.hidden).toBe(false);
});

test('version 3 refuses another format', () => {
  const text = modelFile([]).replace('1.12.0', '1.21.0');
  expect(loadModel(text, { version: '3.1.40' }).value).toBeUndefined();
  expect(loadModel(text).diagnostics).toMatchObject([{ severity: 'info' }]);
});

test('a very long chain of bones needs no deep recursion', () => {
  const bones = Array.from({ length: 20_000 }, (_, at) => ({
    name: `b${at}`,
    pivot,
    ...(at > 0 && { parent: `b${at - 1}` }),
  }));
  expect(new Pose(geometryOf(bones)).computeMatrices().at(-1)).toBe(1);
});

test("a mesh's normals stay upright on their triangles in any pose", () => {
  const geometry = geometryOf([
    { name: 'a', pivot: [1, 2, 3] },
    { name: 'b', parent: 'a', pivot, cubes: [{ ...cube, rotation: [10, 20, 30] }] },
  ]);
  const mesh = new QuadMesh(geometry);
  const vector = (min: number, max: number) =>
    fc.array(fc.integer({ min, max }), { minLength: 3, maxLength: 3 });
  fc.assert(
    fc.property(vector(-180, 180), vector(1, 4), (rotation, scale) => {
      const { animations } = animationsOf({ x: { bones: { a: { scale }, b: { rotation } } } });
      mesh.update(samplePose(geometry, animations.get('x')!, 0));
      for (let at = 0; at < mesh.indices.length; at += 3) {
        const [first, ...others] = [...mesh.indices.subarray(at, at + 3)].map(
          (vertex) => 3 * vertex,
        );
        const normal = [...mesh.normals.subarray(first, first! + 3)];
        const along = (start: number) =>
          normal.reduce((sum, each, axis) => sum + each * mesh.positions[start + axis]!, 0);
        expect(Math.hypot(...normal)).toBeCloseTo(1, 4);
        for (const other of others) expect(along(other)).toBeCloseTo(along(first!), 4);
      }
    }),
    { numRuns: 25 },
  );
});

test('any bones load, or give exactly one error', () => {
  const anything = fc.constantFrom<unknown>(
    'a',
    'b',
    1,
    null,
    [],
    [1, 2, 3],
    {},
    { up: {} },
    { up: 1 },
    [cube],
    [{}],
  );
  const keys = fc.constantFrom(
    'name',
    'parent',
    'pivot',
    'rotation',
    'cubes',
    'mirror',
    'locators',
    'poly_mesh',
  );
  const bones = fc.array(
    fc.dictionary(keys, anything, { maxKeys: 3 }).map((bone) => ({ name: 'a', pivot, ...bone })),
    { maxLength: 3 },
  );
  fc.assert(
    fc.property(bones, fc.constantFrom(...GECKOLIB_VERSIONS), (written, version) => {
      const { value, diagnostics } = loadModel(modelFile(written), { version });
      expect(diagnostics.filter(({ severity }) => severity === 'error')).toHaveLength(
        value ? 0 : 1,
      );
    }),
    { numRuns: 500 },
  );
});
