import { getMember, jsonAsText, type JsonNodeOf, type Loaded } from '@modspec/core';
import { lintModel } from '../check/lint-model.js';
import { GameFile, type FileContent, type LoadOptions } from '../files/game-file.js';
import { asList, asNumber, asObject, Fault, optional, required } from '../files/json.js';
import { FILE_RULES } from '../files/rules.js';
import { buildHierarchy } from './hierarchy.js';
import { bakeModel, type BakedGeoModel } from './model.js';
import { readBone } from './read-bone.js';
import { MODEL_RULES, type ModelRules } from './rules.js';

const EXPORT_ANEW = 'Export the model from Blockbench in the format 1.12.0.';

/** Loads a `.geo.json`. Every fault fails the whole file, and then the value is undefined. */
export function loadModel(
  content: FileContent,
  options: LoadOptions = {},
): Loaded<BakedGeoModel | undefined> {
  const file = new GameFile(content, options);
  const loss = FILE_RULES[file.version].modelFileLoss;
  const value = file.read(loss, (root) => {
    try {
      return readModel(file, root);
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      const { kind, message, hint } = error;
      const code = kind === 'own-parent' || kind === 'unknown-parent' ? kind : 'invalid-model';
      file.report(code, error, { message: `${message} ${loss}`, hint });
      return undefined;
    }
  });
  return { value, diagnostics: file.diagnostics };
}

function readModel(file: GameFile, root: JsonNodeOf<'object'>): BakedGeoModel {
  const rules = MODEL_RULES[file.version];
  const format = getMember(root, 'format_version');
  if (rules.requiredFormat !== undefined && jsonAsText(format) !== rules.requiredFormat) {
    throw new Fault(
      format ?? root,
      `"format_version" must be ${rules.requiredFormat}.`,
      EXPORT_ANEW,
    );
  }
  const [first] = required(root, 'minecraft:geometry', asList, EXPORT_ANEW);
  if (!first) throw new Fault(root, '"minecraft:geometry" is empty.', EXPORT_ANEW);

  const geometry = asObject(first, 'The geometry');
  const textureSize = readTextureSize(geometry, rules);
  const nodes = optional(geometry, 'bones', asList) ?? [];
  const { bones, vanished } = buildHierarchy(
    nodes.map((node) => readBone(node, { rules, textureSize })),
  );
  lintModel(file, root, nodes, vanished);
  return bakeModel(bones, textureSize);
}

function readTextureSize(
  geometry: JsonNodeOf<'object'>,
  { defaultTextureSize }: ModelRules,
): BakedGeoModel['textureSize'] {
  const description = optional(geometry, 'description', asObject);
  if (defaultTextureSize !== undefined) {
    const side = (key: string): number =>
      (description && optional(description, key, asNumber)) ?? defaultTextureSize;
    return [side('texture_width'), side('texture_height')];
  }
  if (!description) return undefined;
  const side = (key: string): number => required(description, key, asNumber, 'Give it in pixels.');
  return [side('texture_width'), side('texture_height')];
}
