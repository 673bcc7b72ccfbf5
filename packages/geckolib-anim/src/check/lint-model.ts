import { getMember, jsonAsText, type JsonNode } from '@modspec/core';
import type { GameFile } from '../files/game-file.js';
import { asList } from '../files/json.js';
import { asVector, ORIGIN } from '../model/fields.js';
import type { BoneDraft } from '../model/read-bone.js';
import { MODEL_RULES } from '../model/rules.js';
import type { GeckolibCode } from './catalog.js';

/** Finds what may look different in the game, in a model that has loaded. */
export function lintModel(
  file: GameFile,
  root: JsonNode,
  bones: readonly JsonNode[],
  vanished: readonly BoneDraft[],
): void {
  const format = getMember(root, 'format_version');
  if (jsonAsText(format) !== '1.12.0' && MODEL_RULES[file.version].logsOtherFormats) {
    const message = 'GeckoLib logs a warning, as "format_version" is not 1.12.0.';
    file.report('model-format', format ?? root, { message });
  }
  for (const bone of vanished) {
    file.report('vanished-bone', bone, {
      message: `Bone "${bone.name}" is left out: a later sibling has its name, or its parents lead to no root.`,
      hint: 'Give every bone a name of its own, and check "parent".',
      cause: 'vanished',
    });
  }
  for (const bone of bones) {
    const cubes = getMember(bone, 'cubes');
    for (const cube of cubes ? asList(cubes, '"cubes"') : []) lintCube(file, bone, cube);
  }
}

function lintCube(file: GameFile, bone: JsonNode, cube: JsonNode): void {
  const report = (code: GeckolibCode, at: JsonNode, effect: string, hint?: string): void => {
    const message = `In bone "${jsonAsText(getMember(bone, 'name')) ?? ''}": ${effect}`;
    file.report(code, at, { message, hint, cause: code });
  };
  const mirror = getMember(bone, 'mirror');
  const losesMirror = !MODEL_RULES[file.version].cubesInheritMirror && !getMember(cube, 'mirror');
  if (mirror && jsonAsText(mirror) === 'true' && losesMirror) {
    report(
      'ignored-mirror',
      mirror,
      '"mirror" on a bone is ignored, so its cube is not mirrored.',
      'Put "mirror": true on each cube.',
    );
  }
  const node = getMember(cube, 'size');
  const size = node ? asVector(node, '"size"') : ORIGIN;
  const at = node ?? cube;
  if (getMember(cube, 'uv')?.type === 'array' && !size.every(Number.isInteger)) {
    report('fractional-box-uv', at, 'the size of this cube is rounded down for its box UV.');
  }
  if (size.includes(0))
    report('flat-cube', at, 'this cube is flat, so two faces lie in one plane.');
  if (size.some((side) => side < 0)) report('negative-size', at, 'this cube is inside out.');
}
