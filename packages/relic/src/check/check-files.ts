import type { JsonNode } from '@modspec/core';
import { asLoaderText } from '../json/coerce.js';
import { describeNode } from '../json/nodes.js';
import type { ExileRegistryContainer } from '../registry/container.js';
import type { DataFile } from '../registry/data-file.js';
import { isSyncableId } from '../registry/registry-type.js';
import type { RelicDiagnostics } from './catalog.js';
import { checkPatch } from './check-patch.js';
import { idPath } from './subject.js';

/** Checks what concerns a file rather than its entry: its id, and how it loads. */
export function checkFiles(
  registry: ExileRegistryContainer<unknown>,
  diagnostics: RelicDiagnostics,
): void {
  for (const file of registry.files) {
    if (file.id === undefined) continue;
    checkIgnoredText(file, diagnostics);
    if (file.status === 'loaded') checkId(registry, file, diagnostics);
    else checkSwitch(file, diagnostics);
    if (file.progress.isPatch && file.status === 'loaded') checkPatch(registry, file, diagnostics);
  }
}

function checkId(
  registry: ExileRegistryContainer<unknown>,
  file: DataFile,
  diagnostics: RelicDiagnostics,
): void {
  const { id = null } = file;
  const path = idPath(registry);
  const addHint = `Add "id": the file name does not count.`;
  if (id === '') {
    const message = `"${path}" is missing or empty, so nothing can refer to this entry.`;
    diagnostics.add('relic/bad-id', file.placeOf(path), {
      message,
      hint: addHint,
      severity: 'warning',
    });
  } else if (!isSyncableId(id)) {
    const fault = id === null ? 'is missing' : 'has a character outside a-z 0-9 _ : / . -';
    const tidy = id?.toLowerCase().replaceAll(/[^a-z0-9_:/.-]/g, '_');
    diagnostics.add('relic/bad-id', file.placeOf(path), {
      message: `"${path}" ${fault}, so the server sends no pack content at all to any client.`,
      hint: tidy === undefined ? addHint : `Write "${tidy}", here and wherever it is used.`,
    });
  }
}

function checkSwitch(file: DataFile, diagnostics: RelicDiagnostics): void {
  const node = file.nodeAt('enabled');
  if (!node || /^(false|0|no|off)$/i.test(asLoaderText(node) ?? '')) return;
  diagnostics.add('relic/unknown-value', file.placeOf('enabled'), {
    message: `"enabled" is ${describeNode(node)}, which switches the entry off.`,
    hint: 'Write true or false.',
  });
}

function checkIgnoredText(file: DataFile, diagnostics: RelicDiagnostics): void {
  const { root, trailingOffset } = file.parsed ?? {};
  function visit(node: JsonNode): void {
    if (node.type === 'array') node.items.forEach(visit);
    for (const [key, { replaced, value }] of node.type === 'object' ? node.members : []) {
      if (replaced) {
        const message = `"${key}" is written again further on, so the game ignores this value.`;
        diagnostics.add('relic/ignored-text', file.placeOf(replaced.keyOffset), {
          message,
          hint: 'Remove one of them.',
        });
      }
      visit(value);
    }
  }
  if (root) visit(root);
  if (trailingOffset === undefined) return;
  diagnostics.add('relic/ignored-text', file.placeOf(trailingOffset), {
    message: 'The game ignores everything after the closing brace.',
    hint: 'Remove it, or give a second entry a file of its own.',
  });
}
