import { didYouMean, listOf } from '@modspec/core';
import type { Finding } from '@modspec/core';
import { describeNode } from '../json/nodes.js';
import type { Difference } from '../json/round-trip.js';
import type { DataFile } from '../registry/data-file.js';
import type { ExileRegistryType } from '../registry/registry-type.js';
import type { RelicDiagnostics } from './catalog.js';

const FLAGS = 'flags the entry at every login';

/** Fields whose silent 0 defeats the entry, with what then happens and a usual value. */
const VITAL_FIELDS = new Map<string, readonly [effect: string, usual: number]>([
  ['weight', ['it is picked only when nothing else is left', 1000]],
  ['base_data.weight', ['it is picked only when nothing else is left', 1000]],
  ['max_equipped', ['no relic of this type counts', 3]],
  ['mods.max', ['the best roll gives nothing', 10]],
  ['max', ['the total never rises above 0', 100]],
]);

/** Text fields, whose absence the round trip does not notice. */
const TEXT_FIELDS = ['id', 'item_id', 'relic_type', 'mods', 'stat', 'map_content_id', 'data'];
const LOADER_KEYS = ['loader', 'enabled'];

/** Names the fields for which the round-trip check flags a file. */
export function reportDifferences(
  type: ExileRegistryType<unknown>,
  file: DataFile,
  differences: readonly Difference[],
  diagnostics: RelicDiagnostics,
): void {
  const missing = differences.filter(({ kind }) => kind === 'missing');
  const missingKeys = new Set(missing.map(({ path }) => lastKey(path)));
  for (const difference of differences) {
    const { kind, path } = difference;
    if (kind === 'missing') continue;
    const holder = kind === 'dropped' ? rightfulHolder(type, file, path) : undefined;
    if (holder) {
      const message = `"${path}" belongs in "${holder}". The game ignores it here, and ${FLAGS}.`;
      const hint = file.nodeAt(`${holder}.${path}`) ? 'Remove it.' : `Move it into "${holder}".`;
      diagnostics.add('relic/misplaced-field', file.placeOf(path), { message, hint });
    } else {
      const finding =
        kind === 'dropped' ? explainDropped(difference, missingKeys) : explainChanged(difference);
      const cause = withoutIndexes(path);
      diagnostics.add('relic/flagged', file.placeOf(path), { ...finding, cause });
    }
  }
  reportMissing(type, file, missing, diagnostics);
}

function rightfulHolder(
  type: ExileRegistryType<unknown>,
  file: DataFile,
  key: string,
): string | undefined {
  if (type.idHolder && ['id', 'text_format', 'tier', 'weight'].includes(key)) return type.idHolder;
  const serializer = file.nodeAt('serializer');
  const hasData = serializer?.type === 'string' && serializer.value === 'extra_content';
  return hasData && ['type', 'extra', 'map_content_id'].includes(key) ? 'data' : undefined;
}

function explainDropped({ path, node }: Difference, missingKeys: ReadonlySet<string>): Finding {
  if (path === 'loader') {
    return {
      message: `"loader" is not "REPLACE_FIELDS", so the game replaces the whole entry, and ${FLAGS}.`,
      hint: 'Write "REPLACE_FIELDS" to patch it, or remove the key.',
    };
  }
  if (node.type === 'null' || path === 'data.type') {
    const message = `"${path}" is read as null, so the game ${FLAGS}.`;
    return { message, hint: 'Give it a valid value.' };
  }
  const key = lastKey(path);
  return {
    message: `"${path}" is no field here. The game ignores it, and ${FLAGS}.`,
    hint: didYouMean(key, [...missingKeys, ...TEXT_FIELDS, ...LOADER_KEYS]) ?? 'Remove it.',
  };
}

function explainChanged({ path, node, written }: Difference): Finding {
  const value = JSON.stringify(written);
  return {
    message: `"${path}" is ${describeNode(node)}, but the game reads ${value}, and ${FLAGS}.`,
    hint: `Write ${value}, if that is what you mean.`,
  };
}

function reportMissing(
  type: ExileRegistryType<unknown>,
  file: DataFile,
  missing: readonly Difference[],
  diagnostics: RelicDiagnostics,
): void {
  const harmless: Difference[] = [];
  for (const difference of missing) {
    const { path, written } = difference;
    const vital = written === 0 ? VITAL_FIELDS.get(withoutIndexes(path)) : undefined;
    if (path === type.idHolder) {
      diagnostics.add('relic/missing-field', file.placeOf(path), {
        message: `"${path}" is missing, so this file takes the id "${file.id}" and overrides that entry.`,
        hint: `Add "${path}" with id, text_format, tier and weight.`,
      });
    } else if (vital && file.status === 'loaded') {
      diagnostics.add('relic/missing-field', file.placeOf(path), {
        message: `"${path}" is missing, so it is 0: ${vital[0]}. The game ${FLAGS}.`,
        hint: `Add "${lastKey(path)}": ${vital[1]}.`,
      });
    } else {
      harmless.push(difference);
    }
  }
  const [first] = harmless;
  if (!first) return;
  const fields = listOf(harmless.map(({ path }) => `"${path}"`));
  diagnostics.add('relic/flagged', file.placeOf(first.path), {
    message: `${fields} ${harmless.length > 1 ? 'are' : 'is'} missing, so the game ${FLAGS}.`,
    hint: `Add ${listOf(harmless.map(({ path, written }) => `"${lastKey(path)}": ${JSON.stringify(written)}`))}.`,
  });
}

function withoutIndexes(path: string): string {
  return path.replaceAll(/\[\d+\]/g, '');
}

function lastKey(path: string): string {
  return path.slice(path.lastIndexOf('.') + 1);
}
