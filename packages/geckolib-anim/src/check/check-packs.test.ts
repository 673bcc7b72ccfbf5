import { memoryTree, type FileTree } from '@modspec/core';
import { expect, test } from 'vitest';
import { animationFile, modelFile } from '../files.fixture.js';
import { checkGeckolibFiles, inferGeckolibVersion, type GeckolibVersion } from '../index.js';

const WAG = animationFile({ wag: { animation_length: 1, bones: { tail: {} } } });
const WOLF = modelFile([{ name: 'head', pivot: [0, 0, 0] }]);

function archive(name: string, files: Record<string, string> = {}): FileTree {
  const tree = memoryTree(files, { name });
  return Object.create(tree, { kind: { value: 'archive' } }) as FileTree;
}

function codesOf(packs: FileTree[], version?: GeckolibVersion) {
  return checkGeckolibFiles(packs, { version }).diagnostics.map(
    ({ severity, code }) => `${severity} ${code.replace(/.*\//, '')}`,
  );
}

test('says nothing about packs without its files', () => {
  const others = {
    'assets/guns/animations/rifle.json': '{ "frames": [] }',
    'assets/guns/player_animations/aim.animation.json': '{',
    'bedrock/manifest.json': '{}',
    'bedrock/animations/cow.animation.json': '{',
    'package.json': '{}',
  };
  const report = checkGeckolibFiles([memoryTree(others), archive('a.jar', { 'x.geo.json': '{' })]);
  expect(report).toMatchObject({
    diagnostics: [],
    notes: [],
    examined: [{ files: [] }, { files: [] }],
  });
});

test.each([
  ['assets/m/animations/wolf.animation.json', 'assets/m/geo/entity/wolf.geo.json'],
  ['src/assets/m/geckolib/animations/wolf.json', 'src/assets/m/geckolib/models/wolf.json'],
  ['export/wolf.animation.json', 'export/wolf.geo.json'],
  ['animations/wolf.animation.json', 'geo/wolf.geo.json'],
])('pairs %s with %s', (animations, model) => {
  expect(codesOf([memoryTree({ [animations]: WAG, [model]: WOLF })])).toEqual([
    'warning missing-bone',
  ]);
});

test('does not pair across namespaces, or where two models fit', () => {
  const paths = [
    'assets/other/geo/wolf.geo.json',
    'assets/m/geo/a/wolf.geo.json',
    'assets/m/geo/b/wolf.geo.json',
  ];
  const files = Object.fromEntries(paths.map((path) => [path, WOLF]));
  expect(
    codesOf([memoryTree({ ...files, 'assets/m/animations/wolf.animation.json': WAG })]),
  ).toEqual([]);
});

test.each([
  ['mods/geckolib-forge-1.19-3.1.40.jar', '3.1.40'],
  ['mods/geckolib-forge-1.20.1-4.4.9.jar', '4.8.4'],
  ['mods/geckolib-neoforge-1.21.1-4.7.jar', '4.9.2'],
  ['mods/geckolib-fabric-26.2-5.5.3.jar', '5.5.3'],
  ['mods/geckolibcompat-1.20.1-3.0.jar', '4.9.2, going by the folder layout'],
])('with %s it assumes %s', (jar, assumed) => {
  const { notes } = checkGeckolibFiles([
    archive(jar),
    memoryTree({ 'assets/m/animations/wolf.animation.json': WAG }),
  ]);
  expect(notes).toEqual([expect.stringContaining(`Assumed GeckoLib ${assumed}`)]);
});

test('the folders tell version 5 from 4', () => {
  expect(inferGeckolibVersion('C:\\mod\\assets\\m\\geckolib\\animations\\a.json')).toBe('5.5.3');
  expect(inferGeckolibVersion('a.animation.json')).toBe('4.9.2');
});

test.each([
  ['assets/m/animations/Wolf.animation.json', 'warning never-loaded'],
  ['assets/m/animations/wolf.animation.json.txt', 'warning never-loaded'],
  ['assets/m/geckolib/animations/wolf.animation.json', 'warning never-loaded'],
  ['assets/m/animations/wolf.json', 'info file-name'],
  ['assets/m/animations/wolf.geo.json', 'error file-name'],
])('for 4.9.2, %s gives: %s', (path, finding) => {
  expect(codesOf([memoryTree({ [path]: WAG })], '4.9.2')).toEqual([finding]);
});

test('a resource pack that was zipped too deep is named', () => {
  const pack = archive('resourcepacks/wolves.zip', {
    'wolves/assets/m/animations/wolf.animation.json': WAG,
  });
  expect(checkGeckolibFiles([pack]).diagnostics[0]?.message).toContain('a folder too deep');
});

test("another mod's file in GeckoLib's folder is a warning, once GeckoLib is known to be there", () => {
  expect(
    codesOf([memoryTree({ 'assets/guns/animations/rifle.json': '{ "frames": [] }' })], '4.9.2'),
  ).toContain('warning invalid-structure');
});

test('a file in a jar that a higher layer replaces is not checked', () => {
  const path = 'assets/m/animations/wolf.animation.json';
  expect(codesOf([archive('m.jar', { [path]: '{' })])).toEqual(['error invalid-json']);
  expect(codesOf([archive('m.jar', { [path]: '{' }), memoryTree({ [path]: WAG })])).toEqual([]);
});

test('a loose file is recognised by its content', () => {
  const { examined } = checkGeckolibFiles([memoryTree({ 'export.json': WOLF }, { kind: 'file' })]);
  expect(examined).toMatchObject([
    { files: [] },
    { files: [expect.stringContaining('export.json')] },
  ]);
});

test('a pack that was zipped too deep replaces nothing', () => {
  const path = 'assets/m/animations/wolf.animation.json';
  const packs = [
    archive('m.jar', { [path]: '{' }),
    archive('resourcepacks/wolves.zip', { [`wolves/${path}`]: WAG }),
  ];
  expect(codesOf(packs)).toEqual(['warning never-loaded', 'error invalid-json']);
});

test.each(['assets/m/animations/Old.animation.json', 'assets/m/geckolib/models/old.geo.json'])(
  'a fault in %s is no error in a jar, as the game never reads it',
  (path) => {
    const packs = [archive('geckolib-neoforge-1.21.1-4.7.jar'), archive('m.jar', { [path]: '{' })];
    expect(codesOf(packs)).toEqual(['warning never-loaded', 'warning invalid-json']);
  },
);
