import { didYouMean, getMember, listOf } from '@modspec/core';
import { findModelledSerializer } from '../content/stat.js';
import { findDifferences } from '../json/round-trip.js';
import type { ExileRegistryContainer } from '../registry/container.js';
import type { DataFile } from '../registry/data-file.js';
import type { RelicDiagnostics } from './catalog.js';

/** The objects that a patch swaps whole, with their fields. */
const SWAPPED_WHOLE = {
  base_data: ['id', 'text_format', 'tier', 'weight'],
  data: ['type', 'extra', 'map_content_id'],
};

/** Checks a `REPLACE_FIELDS` file, which the game's round-trip check leaves out. */
export function checkPatch(
  registry: ExileRegistryContainer<unknown>,
  file: DataFile,
  diagnostics: RelicDiagnostics,
): void {
  checkUnknownKeys(registry, file, diagnostics);
  const origin = registry.originOf(file.id ?? null);
  if (origin?.kind === 'file' && origin.file === file.file && !origin.isPatch) {
    const hidden = origin.hides.length > 0 ? ' It cannot see the file that it hides.' : '';
    diagnostics.add('relic/partial-patch', file.placeOf('loader'), {
      message: `Unless a mod registers "${file.id}" from code, "loader" has nothing to patch, and the fields left out are 0 or null.${hidden}`,
      hint: 'Add the jar of that mod, or write the entry in full.',
    });
    return;
  }
  for (const [key, fields] of Object.entries(SWAPPED_WHOLE)) {
    const node = file.nodeAt(key);
    const lost = node?.type === 'object' ? fields.filter((field) => !getMember(node, field)) : [];
    if (lost.length === 0) continue;
    diagnostics.add('relic/partial-patch', file.placeOf(key), {
      message: `A patch swaps "${key}" whole, so it resets ${listOf(lost)} to 0 or null.`,
      hint: `Write all of ${listOf(fields)}.`,
    });
  }
  const { idHolder } = registry.type;
  if (idHolder && !file.nodeAt(idHolder)) {
    diagnostics.add('relic/missing-field', file.placeOf(''), {
      message: `"${idHolder}" is missing, so this file patches "${file.id}", whatever its name.`,
      hint: `Add "${idHolder}" in full.`,
    });
  }
}

function checkUnknownKeys(
  { form }: ExileRegistryContainer<unknown>,
  file: DataFile,
  diagnostics: RelicDiagnostics,
): void {
  const { entry, fault } = file.progress;
  const root = file.parsed?.root;
  if (!form || fault || root?.type !== 'object' || mayHaveOwnFields(file)) return;
  const written = form.write(entry);
  for (const { kind, path, node } of findDifferences(root, written)) {
    // These are fields, though they are not written back.
    const isRead = path === 'loader' || path === 'data.type' || node.type === 'null';
    if (kind !== 'dropped' || isRead) continue;
    const [holder] =
      Object.entries(SWAPPED_WHOLE).find(
        ([key, fields]) => Object.hasOwn(written, key) && fields.includes(path),
      ) ?? [];
    diagnostics.add('relic/ignored-text', file.placeOf(path), {
      message: `"${path}" is no field here, so the patch changes nothing by it. The game does not say so.`,
      hint: holder
        ? `Write it in "${holder}".`
        : (didYouMean(path, Object.keys(written)) ?? 'Correct its name, or remove it.'),
    });
  }
}

/** Whether it is a stat of a serializer whose fields are not modelled. */
function mayHaveOwnFields(file: DataFile): boolean {
  const serializer = file.nodeAt('serializer');
  return serializer?.type === 'string' && !findModelledSerializer(serializer.value);
}
