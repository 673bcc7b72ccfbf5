import { defineDiagnostics } from '@modspec/core';

export const STORAGE_NETWORK_DIAGNOSTICS = defineDiagnostics({
  'storage-network/bad-redstone-mode': {
    severity: 'warning',
    summary: "A saved node's redstone mode is missing or unknown.",
    explanation: 'The node ignores redstone from then on. A relay then always conducts.',
    fix: 'Save RedstoneMode as 0 (ignore), 1 (high) or 2 (low).',
  },
  'storage-network/data-not-restored': {
    severity: 'warning',
    summary: 'A node comes back from a restart with other data than was saved.',
    explanation:
      'A node has no method that the game calls to read it. What its factory does not take from the saved data is lost.',
    fix: 'Have the factory read everything that write() writes.',
  },
  'storage-network/duplicate-position': {
    severity: 'error',
    summary: 'Two saved nodes have the same position.',
    explanation: 'The later one wins, and the next save erases the other.',
    fix: 'Remove the entry that does not fit the block.',
  },
  'storage-network/no-block': {
    severity: 'warning',
    summary: 'A node has outlived its block.',
    explanation:
      'A rollback or a world editor removes a block without telling the manager. The node goes on ticking and being saved, and a later block with its id inherits the data.',
    fix: 'Remove the node from the manager, and mark that for saving.',
  },
  'storage-network/no-factory': {
    severity: 'error',
    summary: 'No factory is registered for the id of a saved node.',
    explanation:
      'The game skips the entry without a word. The block gets a fresh node, so its data vanishes at every restart.',
    fix: "Add a factory to the registry, under the node's id.",
  },
  'storage-network/read-failed': {
    severity: 'error',
    summary: "A node's factory throws.",
    explanation: 'The game skips the entry, and the next save erases it.',
    fix: 'Have the factory cope with missing and outdated data.',
  },
  'storage-network/unsaved-change': {
    severity: 'warning',
    summary: "A node's latest data was not in the file at a restart.",
    explanation:
      'The game saves nodes only if something has marked the manager. Changing a node does not, nor do setNode and removeNode.',
    fix: "Call markDirty() or the manager's markForSaving() after each change.",
  },
  'storage-network/write-failed': {
    severity: 'error',
    summary: 'A node throws while it is being saved.',
    explanation:
      'Refined Storage 1.6 leaves that node out of the file. In 1.5 the whole save fails, and the old file stays.',
    fix: 'Keep write() from throwing.',
  },
  'storage-network/wrong-block': {
    severity: 'warning',
    summary: 'A saved node has another id than its block.',
    explanation:
      'This follows a rollback of the chunks without the node file. When the tile is first asked, a fresh node replaces the saved one, whose data is gone.',
    fix: 'Restore the chunks and refinedstorage_nodes.dat from the same backup.',
  },
});
