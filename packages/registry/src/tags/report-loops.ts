import type { DiagnosticList } from '@modspec/core';
import type { RegistryCode } from '../check/catalog.js';
import { findLoops, type Resolution } from './resolve-tags.js';

const LONGEST_SHOWN = 8;

export function reportLoops(
  resolution: Resolution,
  diagnostics: DiagnosticList<RegistryCode>,
): void {
  for (const { names, entry } of findLoops(resolution)) {
    const shown = names.slice(0, LONGEST_SHOWN).map((name) => `#${name}`);
    if (names.length > LONGEST_SHOWN) shown.push('…');
    diagnostics.add('registry/tag-cycle', entry.source.placeAt(entry.offset), {
      message: `The game drops these tags, which require each other: ${shown.join(' → ')}.`,
      hint: 'Remove one of the references.',
    });
  }
}
