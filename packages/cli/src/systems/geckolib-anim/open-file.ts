import { ModspecError, SourceText, type Diagnostic } from '@modspec/core';
import { readFileBytes } from '@modspec/core/node';
import { inferGeckolibVersion, type GeckolibVersion } from '@modspec/geckolib-anim';
import { resolve } from 'node:path';
import type { Context } from '../../context.js';
import { formatDiagnostic } from '../../output/diagnostics.js';

export function readFile({ limits }: Context, path: string): SourceText {
  return new SourceText(readFileBytes(path, { limits }), path);
}

export function isModel({ file, text }: SourceText): boolean {
  return /\.geo\.json$/i.test(file) || text.includes('"minecraft:geometry"');
}

export function readAnimationFile(context: Context, path: string): SourceText {
  const source = readFile(context, path);
  if (!isModel(source)) return source;
  const details = { place: { file: path }, hint: 'Name its .animation.json.' };
  throw new ModspecError('not-animations', 'This is a model, not an animation file.', details);
}

/** Says so if it has to assume one. */
export function chooseVersion(
  { output }: Context,
  path: string,
  chosen?: GeckolibVersion,
): GeckolibVersion {
  const version = chosen ?? inferGeckolibVersion(resolve(path));
  if (!chosen) output.note(`Assumed GeckoLib ${version} (--geckolib chooses another).`);
  return version;
}

export function noteDiagnostics(
  { output }: Context,
  source: SourceText,
  diagnostics: readonly Diagnostic[],
): void {
  for (const diagnostic of diagnostics) {
    output.note(`${formatDiagnostic(diagnostic, source.lineAt(diagnostic.line ?? 0))}\n`);
  }
}
