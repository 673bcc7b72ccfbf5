import { countOf, suggestName, type ModspecError } from '@modspec/core';
import { findModelledSerializer, RELIC_STAT, type RelicStat } from '../content/stat.js';
import { FieldFault } from '../json/form.js';
import type { ExileRegistryContainer } from '../registry/container.js';
import type { DataFile } from '../registry/data-file.js';
import type { RelicDiagnostics } from './catalog.js';
import { reportDifferences } from './report-differences.js';

/** Fields that older libraries did not have, with the version that brought each. */
const NEWER_FIELDS: Readonly<Record<string, { readonly path: string; readonly since: string }>> = {
  library_of_exile_relic_affix: { path: 'implicit', since: '2.1.12' },
  library_of_exile_relic_rarity: { path: 'max_uses', since: 'about 2.1.6' },
};

/** Says of each unreadable, rejected, broken or flagged file what the game does not: why. */
export function reportFiles(
  { type, files }: ExileRegistryContainer<unknown>,
  serializers: ReadonlySet<string>,
  diagnostics: RelicDiagnostics,
): void {
  const newer = NEWER_FIELDS[type.id];
  const olderFiles = new Map<string, DataFile[]>();
  for (const file of files) {
    const { fault } = file.progress;
    let { differences } = file.progress;
    if (fault) {
      reportFault(file, fault, diagnostics);
      continue;
    }
    const stat = type.id === RELIC_STAT.id ? (file.progress.entry as RelicStat) : undefined;
    const serializer = stat?.serializer;
    if (serializer !== undefined && !findModelledSerializer(serializer)) {
      if (!serializers.has(serializer)) reportAssumed(file, serializer, serializers, diagnostics);
      // The keys that we do not know may be this serializer's own.
      differences = differences.filter(({ kind }) => kind !== 'dropped');
    }
    const others = differences.filter(
      ({ kind, path }) => kind !== 'missing' || path !== newer?.path,
    );
    if (others.length < differences.length && file.status === 'loaded') {
      const ofPack = olderFiles.get(file.pack) ?? [];
      ofPack.push(file);
      olderFiles.set(file.pack, ofPack);
      differences = others;
    }
    reportDifferences(type, file, differences, diagnostics);
  }
  for (const ofPack of olderFiles.values()) if (newer) reportOlder(ofPack, newer, diagnostics);
}

function reportFault(file: DataFile, fault: ModspecError, diagnostics: RelicDiagnostics): void {
  const { status } = file;
  const { hint, reason } = fault;
  const place = fault.place ?? file.placeOf(fault instanceof FieldFault ? fault.path : '');
  if (status === 'unreadable' && fault.code !== 'invalid-json') {
    diagnostics.addUnreadable(file.file, fault);
  } else if (status === 'unreadable' || status === 'rejected') {
    diagnostics.add(`relic/${status}`, place, {
      message: `${reason} The game skips the file.`,
      hint,
    });
  } else {
    const effect = status === 'broken' ? 'skips the file' : 'applies the file';
    const message = `${reason} The game ${effect}, and calls it broken at every login.`;
    diagnostics.add('relic/broken', place, { message, hint });
  }
}

function reportAssumed(
  file: DataFile,
  name: string,
  known: ReadonlySet<string>,
  diagnostics: RelicDiagnostics,
): void {
  const meant = suggestName(name, known);
  diagnostics.add('relic/unknown-serializer', file.placeOf('serializer'), {
    message: `Unless a mod brings the "serializer" "${name}", the game skips the file.`,
    hint: meant ? `Did you mean "${meant}"?` : 'Add the jar of that mod, or use "manual_stat".',
    severity: meant ? 'error' : 'warning',
  });
}

/** The first file of a pack stands for all, and the others are remarks. */
function reportOlder(
  files: readonly DataFile[],
  { path, since }: { readonly path: string; readonly since: string },
  diagnostics: RelicDiagnostics,
): void {
  files.forEach((file, index) => {
    const value = file.progress.differences.find((each) => each.path === path)?.written;
    const more = index === 0 ? files.length - 1 : 0;
    const where = more > 0 ? ` here and in ${countOf(more, 'more file')} of this pack` : '';
    diagnostics.add('relic/older-format', file.placeOf(''), {
      message: `"${path}" is missing${where}. From ${since} on, Library of Exile takes ${JSON.stringify(value)} and flags ${more > 0 ? 'each entry' : 'the entry'} at every login.`,
      hint: `Add "${path}": ${JSON.stringify(value)}, unless the pack is for an older library.`,
      severity: index === 0 ? 'warning' : 'info',
    });
  });
}
