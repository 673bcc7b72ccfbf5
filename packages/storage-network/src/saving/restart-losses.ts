import { printSnbt } from '@modspec/core';
import type { NetworkNode } from '../nodes/network-node.js';
import type { Cell } from '../world/cells.js';
import { formatPos } from '../world/position.js';
import type { Findings } from './findings.js';
import type { SavedEntry } from './node-file.js';

/** Reports each node from before a restart that has not come back as it was. */
export function findLostData(
  before: readonly NetworkNode[],
  entries: readonly SavedEntry[],
  wasDirty: boolean,
  findings: Findings,
): void {
  const entriesByPos = new Map(entries.map((entry) => [formatPos(entry.pos), entry]));
  for (const node of before) {
    const entry = entriesByPos.get(formatPos(node.pos));
    const saved = entry?.id === node.id ? printSnbt(entry.data) : undefined;
    const loaded = node.world.manager.getNode(node.pos);
    const latest = tryToWrite(node);
    // A failure to write or to read has a diagnostic of its own.
    if (latest === undefined || (saved !== undefined && !loaded)) continue;
    if (loaded?.id === node.id && tryToWrite(loaded) === latest) continue;
    if (saved === latest) {
      const fate = 'was saved, but its factory does not restore all of its data.';
      findings.add('storage-network/data-not-restored', node, fate);
    } else if (wasDirty) {
      const fate = 'loses its latest data, because the game stopped before saving.';
      findings.add('storage-network/unsaved-change', node, fate, 'Save before the restart.');
    } else {
      const fate = 'loses its latest data, because no save has written it.';
      findings.add('storage-network/unsaved-change', node, fate);
    }
  }
}

/** Reports a loaded node that does not fit the block at its position. */
export function findStrayNode({ node, block }: Cell, findings: Findings): void {
  if (!node || node.id === block?.id) return;
  if (block) {
    const fate = `is under a "${block.id}" block, whose tile will replace it and its data.`;
    findings.add('storage-network/wrong-block', node, fate);
  } else {
    const fate = 'has no block, yet keeps ticking and being saved.';
    findings.add('storage-network/no-block', node, fate);
  }
}

function tryToWrite(node: NetworkNode): string | undefined {
  try {
    return printSnbt(node.write());
  } catch {
    return undefined;
  }
}
