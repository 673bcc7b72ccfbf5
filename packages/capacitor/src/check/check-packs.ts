import { DiagnosticList, type CheckReport, type FileTree } from '@modspec/core';
import { CORE_CONFIG, type CapacitorConfig } from '../config/config.js';
import { loadSources } from '../config/load-config.js';
import type { ConfigOptions } from '../config/read-file.js';
import { CAPACITOR_DIAGNOSTICS } from './catalog.js';
import { checkLoadedConfig } from './check-config.js';
import { checkScript } from './check-script.js';
import { findUserFolders } from './find-recipe-files.js';

export interface CapacitorReport extends CheckReport {
  /** What the user files add up to, without the entries that would stop or crash the game. */
  readonly config: CapacitorConfig;
}

/** Finds and checks Ender IO's user XML files, and the capacitors in CraftTweaker scripts. */
export function checkCapacitorFiles(
  packs: readonly FileTree[],
  options: ConfigOptions = {},
): CapacitorReport {
  const diagnostics = new DiagnosticList(CAPACITOR_DIAGNOSTICS);
  const games = findUserFolders(packs, diagnostics).map((folder) => [...folder.values()]);
  const [config = CORE_CONFIG] = games.map((sources) =>
    checkLoadedConfig(loadSources(sources, options, diagnostics), diagnostics),
  );

  const scripts: string[] = [];
  for (const pack of packs) {
    for (const path of pack.paths.filter((each) => /\.zs(\.txt)?$/i.test(each))) {
      const source = diagnostics.readText(pack, path);
      if (!source) continue;
      scripts.push(source.file);
      diagnostics.attempt(source.file, () =>
        checkScript(source, { ...options, config, diagnostics }),
      );
    }
  }

  const examined = [
    { what: 'Ender IO recipe file', files: games.flat().map(({ file }) => file) },
    { what: 'CraftTweaker script', files: scripts },
  ];
  return { diagnostics: diagnostics.toArray(), examined, notes: [], config };
}
