import type { DiagnosticList } from '@modspec/core';
import type { GeckolibVersion } from '../version.js';
import type { GECKOLIB_DIAGNOSTICS } from './catalog.js';
import type { Candidate } from './find-files.js';
import { LAYOUTS } from './infer-version.js';

type Diagnostics = DiagnosticList<keyof typeof GECKOLIB_DIAGNOSTICS>;

const ENDINGS = { animation: '.animation.json', model: '.geo.json' };
const FOLDERS = {
  namespace: 'animations/ and geo/',
  geckolib: 'geckolib/animations/ and geckolib/models/',
};

/** Says whether the game will find a file under its name. */
export function checkPath(
  candidate: Candidate,
  version: GeckolibVersion,
  diagnostics: Diagnostics,
): void {
  const { pack, path, resource, kind, namedKind } = candidate;
  const place = { file: pack.locate(path) };
  const neverLoaded = (why: string, hint: string): void =>
    diagnostics.add('geckolib-anim/never-loaded', place, {
      message: `The game will not find this file: ${why}`,
      hint,
    });
  if (/\.txt$/i.test(path)) return neverLoaded('its name ends in .txt.', 'Remove the .txt.');
  if (!resource || !kind) return;
  if (/[^a-z0-9_./-]/.test(resource.path)) {
    return neverLoaded(
      'its path has capitals, spaces or special characters.',
      'Use only a-z, 0-9, _, - and dots.',
    );
  }
  if (
    /resourcepacks[\\/][^\\/]+\.zip$/i.test(pack.name) &&
    !path.startsWith('assets/') &&
    !pack.has('pack.mcmeta')
  ) {
    return neverLoaded(
      'the pack was zipped a folder too deep.',
      'Zip the contents of the folder, not the folder.',
    );
  }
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
