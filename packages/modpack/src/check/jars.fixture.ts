import { memoryTree, runChecks } from '@modspec/core';
import { zipSync } from 'fflate';
import { checkModpackFiles, type ModpackCheckOptions, type ModpackReport } from '../index.js';
import { modsToml, type ModSketch } from '../mods.fixture.js';

export type Files = Record<string, string | Uint8Array>;

export function zip(files: Files) {
  const encode = (content: string | Uint8Array) =>
    typeof content === 'string' ? new TextEncoder().encode(content) : content;
  return zipSync(
    Object.fromEntries(Object.entries(files).map(([path, content]) => [path, encode(content)])),
  );
}

export function jar(modId: string, sketch?: ModSketch, others: Files = {}) {
  return zip({ 'META-INF/mods.toml': modsToml(modId, sketch), ...others });
}

/** Checks a folder as `modspec check` does. `found` lists what is shown without --verbose. */
export function check(files: Files, options: ModpackCheckOptions = {}) {
  let own: ModpackReport | undefined;
  const report = runChecks(
    [memoryTree(files)],
    [(packs) => (own = checkModpackFiles(packs, options))],
  );
  const shown = report.diagnostics.filter(({ severity }) => severity !== 'info');
  return {
    ...report,
    shown,
    found: shown.map(({ severity, code }) => `${severity} ${code.replace('modpack/', '')}`),
    notes: report.notes.join('\n'),
    modLists: own?.modLists ?? [],
    game: own?.modLists[0]?.game,
  };
}
