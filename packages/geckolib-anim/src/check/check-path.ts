import type { DiagnosticList } from '@modspec/core';
import type { GeckolibVersion } from '../version.js';
import type { GECKOLIB_DIAGNOSTICS } from './catalog.js';
import { isZippedTooDeep, type Candidate } from './find-files.js';
import { LAYOUTS } from './infer-version.js';

type Diagnostics = DiagnosticList<keyof typeof GECKOLIB_DIAGNOSTICS>;

const ENDINGS = { animation: '.animation.json', model: '.geo.json' };
const FOLDERS = {
  namespace: 'animations/ and geo/',
  geckolib: 'geckolib/animations/ and geckolib/models/',
};

/** Why no version of the game would find a file; undefined if its path is in order. */
export function whyNeverLoaded(candidate: Candidate): { why: string; hint: string } | undefined {
  const { path, resource } = candidate;
  if (/\.txt$/i.test(path)) return { why: 'its name ends in .txt.', hint: 'Remove the .txt.' };
  if (!resource) return undefined;
  if (/[^a-z0-9_./-]/.test(resource.path)) {
    return {
      why: 'its path has capitals, spaces or special characters.',
      hint: 'Use only a-z, 0-9, _, - and dots.',
    };
  }
  if (!isZippedTooDeep(candidate)) return undefined;
  return {
    why: 'the pack was zipped a folder too deep.',
    hint: 'Zip the contents of the folder, not the folder.',
  };
}

/** Says whether the game will find a file under its name. */
export function checkPath(
  candidate: Candidate,
  version: GeckolibVersion,
  diagnostics: Diagnostics,
): void {
  const { pack, path, resource, kind, namedKind } = candidate;
  const place = { file: pack.locate(path) };
  const obstacle = whyNeverLoaded(candidate);
  if (obstacle) {
    const message = `The game will not find this file: ${obstacle.why}`;
    diagnostics.add('geckolib-anim/never-loaded', place, { message, hint: obstacle.hint });
    return;
  }
  if (!resource || !kind) return;
  if (namedKind === kind || !version.startsWith('4')) return;
  const hint = `End its name in ${ENDINGS[kind]}, or move it.`;
  diagnostics.add(
    'geckolib-anim/file-name',
    place,
    namedKind
      ? {
          message: `GeckoLib refuses a ${ENDINGS[namedKind]} in this folder.`,
          hint,
          severity: 'error',
        }
      : { message: 'GeckoLib loads this file, but logs a warning about its name.', hint },
  );
}

/** Reports each namespace once whose files are all in the folders of another version. */
export function checkLayouts(
  candidates: readonly Candidate[],
  version: GeckolibVersion,
  diagnostics: Diagnostics,
): void {
  const layout = LAYOUTS[version];
  const settled = new Set(
    candidates.filter(({ resource }) => resource?.layout === layout).map(({ scope }) => scope),
  );
  for (const { resource, scope, pack, path } of candidates) {
    if (!resource || settled.has(scope)) continue;
    settled.add(scope);
    diagnostics.add(
      'geckolib-anim/never-loaded',
      { file: pack.locate(path) },
      {
        message: `GeckoLib ${version} will find no file of "${scope}": they are in the folders of another version.`,
        hint: `Move them to ${FOLDERS[layout]} in assets/${scope}/.`,
      },
    );
  }
}
