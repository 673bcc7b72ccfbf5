import { builtInEntries } from '../content/built-in.js';
import type { ExileRegistryContainer } from '../registry/container.js';
import type { DataFile } from '../registry/data-file.js';
import { modResourceOf } from '../registry/pack-files.js';
import type { EntryId } from '../registry/registry-type.js';
import type { RelicDiagnostics } from './catalog.js';
import { LOOSE_NAMESPACE } from './find-packs.js';
import { idPath } from './subject.js';

/** Finds files at different paths that claim one id. */
export function checkRivals(
  registry: ExileRegistryContainer<unknown>,
  diagnostics: RelicDiagnostics,
): void {
  const { idHolder } = registry.type;
  const byId = new Map<EntryId, DataFile[]>();
  for (const file of registry.files) {
    // A loose file has no path yet, and an id that was never written has a diagnostic of its own.
    if (!file.id || file.resource.startsWith(`${LOOSE_NAMESPACE}:`)) continue;
    if (idHolder && !file.nodeAt(idHolder)) continue;
    const rivals = byId.get(file.id) ?? [];
    rivals.push(file);
    byId.set(file.id, rivals);
  }
  const builtIn = builtInEntries().find(({ type }) => type.id === registry.type.id)?.keys ?? [];
  for (const [id, files] of byId) {
    const isOfMod =
      builtIn.some((key) => key.id === id) ||
      files.some(({ resource }) => resource === modResourceOf(id));
    if (isOfMod) checkOverrides(registry, id, files, diagnostics);
    else checkDuplicates(registry, files, diagnostics);
  }
}

function checkOverrides(
  registry: ExileRegistryContainer<unknown>,
  id: EntryId,
  files: readonly DataFile[],
  diagnostics: RelicDiagnostics,
): void {
  const resource = modResourceOf(id);
  const path = `data/${resource.replace(':', `/${registry.type.id}/`)}.json`;
  for (const file of files) {
    if (file.resource === resource) continue;
    diagnostics.add('relic/override-path', file.placeOf(idPath(registry)), {
      message: `"${id}" is also the "${idPath(registry)}" of a mod's own file. The two race, and pack order does not decide.`,
      hint: `Move this file to ${path}.`,
    });
  }
}

function checkDuplicates(
  registry: ExileRegistryContainer<unknown>,
  files: readonly DataFile[],
  diagnostics: RelicDiagnostics,
): void {
  const [first, ...others] = files;
  for (const file of others) {
    diagnostics.add('relic/duplicate-id', file.placeOf(idPath(registry)), {
      message: `"${file.id}" is also the "${idPath(registry)}" of ${first?.file}. The two race, and pack order does not decide.`,
      hint: 'To override that file, use its path in a later pack. Otherwise change the id.',
    });
  }
}
