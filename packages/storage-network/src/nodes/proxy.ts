import { ModspecError } from '@modspec/core';
import type { CellTable } from '../world/cell-table.js';
import type { Cell } from '../world/cells.js';
import type { Side } from '../world/position.js';
import type { NetworkNode, NodeBlock } from './network-node.js';

/** A block's tile, which holds nothing itself. */
export interface NetworkNodeProxy<Node extends NetworkNode = NetworkNode> {
  /** The manager's node. If it has none, or one with another id, a fresh one takes its place. */
  getNode(): Node;
}

/** Asks the tile of a block, in the cell with this index, for its node. */
export function askProxy(table: CellTable, index: number, block: NodeBlock): NetworkNode {
  const node = table.nodes[index];
  return node?.id === block.id ? node : createNode(table.cells[index] as Cell, block);
}

export function exposes(block: NodeBlock, side: Side | undefined): boolean {
  return block.exposes === undefined || side === undefined || block.exposes.includes(side);
}

function createNode(cell: Cell, block: NodeBlock): NetworkNode {
  const { world, pos, node: replaced } = cell;
  const node = block.createNode(world, pos);
  if (node.id !== block.id) {
    const reason = `The block "${block.id}" creates a node with the id "${node.id}", so its tile would replace the node each time it is asked.`;
    throw new ModspecError('id-mismatch', reason, { hint: 'Give both the same id.' });
  }
  if (world.game.side === 'client') {
    // The client's tile keeps a stand-in of its own.
    cell.node = node;
  } else {
    world.manager.setNode(pos, node);
    world.manager.markForSaving();
  }
  world.game.emit('create', node, replaced);
  return node;
}
