import { ModspecError, type JsonNodeOf, type Loaded } from '@modspec/core';
import { lintAnimations } from '../check/lint-animations.js';
import { lintMolang } from '../check/lint-molang.js';
import type { BakedGeoModel } from '../model/model.js';
import { Molang } from '../molang/molang.js';
import type { Animation, BakedAnimations } from './animation.js';
import { AnimationReader, type ExpressionUse } from './animation-reader.js';
import { GameFile, type FileContent, type LoadOptions } from './game-file.js';
import { asObject, asText, entriesOf, Fault, required } from './json.js';
import { describeLocation, type Location } from './location.js';
import { readAnimation } from './read-animation.js';
import { FILE_RULES } from './rules.js';

export interface LoadAnimationsOptions extends LoadOptions {
  /** Lets several files share their variables, as in the game. Its version is the default. */
  readonly molang?: Molang;
  /** The model that the file is meant for, to warn of bones that it lacks. */
  readonly geometry?: BakedGeoModel;
}

/** Loads an `.animation.json`. The value is undefined if the game would lose the whole file. */
export function loadAnimations(
  content: FileContent,
  options: LoadAnimationsOptions = {},
): Loaded<BakedAnimations | undefined> {
  const { molang = new Molang(options), version = molang.version } = options;
  if (molang.version !== version) {
    const reason = `A file for GeckoLib ${version} cannot use the Molang of ${molang.version}.`;
    throw new ModspecError('wrong-version', reason, { hint: 'Give both the same version.' });
  }
  const file = new GameFile(content, { ...options, version });
  const value = file.read(FILE_RULES[version].animationFileLoss, (root) => {
    const baked = readFile(file, molang, root);
    if (baked) lintAnimations(file, root, baked, options.geometry);
    return baked;
  });
  // Once the file is lost, nothing else about it matters.
  const isCause = ({ code }: { code: string }): boolean => /\/invalid-|^core\//.test(code);
  return { value, diagnostics: value ? file.diagnostics : file.diagnostics.filter(isCause) };
}

function readFile(
  file: GameFile,
  molang: Molang,
  root: JsonNodeOf<'object'>,
): BakedAnimations | undefined {
  const rules = FILE_RULES[file.version];
  const animations = new Map<string, Animation>();
  const dropped = new Map<string, string>();
  const uses: ExpressionUse[][] = [];
  let reader: AnimationReader | undefined;
  try {
    if (rules.loader === 'seconds') {
      required(root, 'format_version', asText, 'Add "format_version": "1.8.0".');
    }
    for (const { key, node } of entriesOf(required(root, 'animations', asObject))) {
      reader = new AnimationReader(file, molang, key);
      try {
        animations.set(key, readAnimation(reader, node));
      } catch (error) {
        if (!(error instanceof Fault)) throw error;
        if (rules.faultLoses === 'file' && error.kind !== 'molang') throw error;
        reader.defer(error);
      }
      if (reader.deferred) {
        animations.delete(key);
        dropped.set(key, reportDropped(file, reader.deferred.fault, reader.deferred.location));
      } else {
        uses.push(reader.uses);
      }
    }
  } catch (error) {
    if (!(error instanceof Fault)) throw error;
    const where = reader ? `In ${describeLocation(reader.location)}: ` : '';
    const message = `${where}${error.message} ${rules.animationFileLoss}`;
    file.report('invalid-structure', error, { message, hint: error.hint });
    return undefined;
  }
  lintMolang(file, molang, uses.flat());
  return { version: file.version, molang, animations, dropped };
}

/** Gives the reason. */
function reportDropped(file: GameFile, fault: Fault, location: Location): string {
  const reason = `In ${describeLocation(location)}: ${fault.message}`;
  const isCertain = fault.kind !== 'molang' || FILE_RULES[file.version].isMolangKnown;
  file.report('dropped-animation', fault, {
    message: `${reason} GeckoLib ${file.version} ${isCertain ? '' : 'probably '}drops the animation.`,
    hint: fault.hint,
    severity: isCertain ? 'error' : 'warning',
  });
  return reason;
}
