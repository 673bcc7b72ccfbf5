import { getNbt, nbt, suggestName, toLong, type NbtCompound, type NbtTag } from '@modspec/core';
import { BaseNetworkNode, readRedstoneMode } from '../nodes/base-node.js';
import type { NetworkNode } from '../nodes/network-node.js';
import { RelayNode } from '../nodes/relay.js';
import { packPos, unpackPos, type BlockPos } from '../world/position.js';
import type { World } from '../world/world.js';
import { describeThrown, type Findings } from './findings.js';

export interface SavedEntry {
  readonly id: string;
  readonly pos: BlockPos;
  readonly data: NbtCompound;
}

/** Undefined if the whole write fails. */
export function writeFile(world: World, findings: Findings): NbtCompound | undefined {
  const entries: NbtTag[] = [];
  const { savesAroundFaultyNodes } = world.game.rules;
  for (const node of world.manager.nodes) {
    try {
      const Pos = nbt.long(packPos(node.pos));
      entries.push(nbt.compound({ Id: nbt.string(node.id), Pos, Data: node.write() }));
    } catch (thrown) {
      const outcome = savesAroundFaultyNodes ? 'it is left out' : 'no node at all is saved';
      const fate = `throws while writing (${describeThrown(thrown)}), so ${outcome}.`;
      findings.add('storage-network/write-failed', node, fate);
      if (!savesAroundFaultyNodes) return undefined;
    }
  }
  return nbt.compound({ Nodes: nbt.list(entries) });
}

/** As in the game, what is missing or of another type reads as empty or 0. */
export function readEntries(file: NbtCompound | undefined): SavedEntry[] {
  // On disk, Minecraft wraps what a mod saves in a compound called `data`.
  const content = getNbt(file, 'data', 'compound');
  return (getNbt(content ? nbt.compound(content) : file, 'Nodes', 'list') ?? [])
    .filter((entry) => entry.type === 'compound')
    .map((entry) => ({
      id: getNbt(entry, 'Id', 'string') ?? '',
      pos: unpackPos(readLong(entry.value.get('Pos'))),
      data: nbt.compound(getNbt(entry, 'Data', 'compound')),
    }));
}

/** Undefined if the game skips the entry. */
export function readNode(
  entry: SavedEntry,
  world: World,
  findings: Findings,
): NetworkNode | undefined {
  const { registry } = world.game;
  const factory = registry.get(entry.id);
  if (!factory) {
    const meant = suggestName(entry.id, registry.ids);
    const hint = meant && `There is a factory for "${meant}". The two ids must be the same.`;
    const fate = 'has no factory, so it is skipped and the next save erases its data.';
    findings.add('storage-network/no-factory', entry, fate, hint);
    return undefined;
  }
  try {
    const node = factory(entry.data, world, entry.pos);
    if (!node) {
      const fate =
        'gets nothing from its factory, so it is skipped and the next save erases its data.';
      findings.add('storage-network/read-failed', entry, fate, 'Have the factory return the node.');
      return undefined;
    }
    checkRedstoneMode(node, entry, findings);
    return node;
  } catch (thrown) {
    const fate = `makes its factory throw (${describeThrown(thrown)}), so it is skipped and the next save erases its data.`;
    findings.add('storage-network/read-failed', entry, fate);
    return undefined;
  }
}

function checkRedstoneMode(node: NetworkNode, entry: SavedEntry, findings: Findings): void {
  if (!(node instanceof BaseNetworkNode) || readRedstoneMode(entry.data)) return;
  // Without a saved mode, only a relay ends up unlike a new one.
  if (!entry.data.value.has('RedstoneMode') && !(node instanceof RelayNode)) return;
  const fate = 'has no valid RedstoneMode, so it will ignore redstone.';
  findings.add('storage-network/bad-redstone-mode', entry, fate);
}

function readLong(tag: NbtTag | undefined): bigint {
  if (tag?.type === 'long') return tag.value;
  return typeof tag?.value === 'number' ? toLong(Math.floor(tag.value)) : 0n;
}
