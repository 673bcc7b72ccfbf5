import { DiagnosticList, type FileTree, type Loaded, type SourceText } from '@modspec/core';
import { CAPACITOR_DIAGNOSTICS } from '../check/catalog.js';
import { applyEntries } from './apply-entries.js';
import type { CapacitorConfig } from './config.js';
import type { Diagnostics } from './fault.js';
import { readRecipeFile, type ConfigOptions } from './read-file.js';

/** Ender IO keeps this example in the user folder, and does not read it from there. */
export const SHIPPED_EXAMPLE = 'sagmill_oresalleasy.xml';

/** Whether the game reads a file at this path within the user folder. */
export function isUserFile(path: string): boolean {
  return path.endsWith('.xml') && !path.includes('/') && path !== SHIPPED_EXAMPLE;
}

/**
 * Loads the folder `config/enderio/recipes/user`. Any error among the diagnostics means that the
 * game would not start; the value then holds the entries that are sound.
 */
export function loadCapacitorConfig(
  userFolder: FileTree,
  options: ConfigOptions = {},
): Loaded<CapacitorConfig> {
  const diagnostics = new DiagnosticList(CAPACITOR_DIAGNOSTICS);
  const sources = userFolder.paths
    .filter(isUserFile)
    .flatMap((path) => diagnostics.readText(userFolder, path) ?? []);
  return { value: loadSources(sources, options, diagnostics), diagnostics: diagnostics.toArray() };
}

export function loadSources(
  sources: readonly SourceText[],
  options: ConfigOptions,
  diagnostics: Diagnostics,
): CapacitorConfig {
  const entries = sources.flatMap((source) => readRecipeFile(source, options, diagnostics));
  return applyEntries(entries, options, diagnostics);
}
