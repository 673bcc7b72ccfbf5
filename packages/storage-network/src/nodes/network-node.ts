import type { NbtCompound } from '@modspec/core';
import type { Network } from '../network/network.js';
import type { BlockPos, Side } from '../world/position.js';
import type { World } from '../world/world.js';

/** A position for a scan to enter. With no side, every tile lets it in. */
export interface ScanTarget {
  readonly world: World;
  readonly pos: BlockPos;
  readonly side?: Side;
}

/** The mod's `INetworkNode`: the logic and data of a block, kept apart from it by the manager. */
export interface NetworkNode {
  /** The id of its block and of its factory. */
  readonly id: string;
  readonly world: World;
  readonly pos: BlockPos;
  /** Set it in `onConnected`, and clear it in `onDisconnected`. */
  readonly network: Network | undefined;
  /** What the controller pays in each tick in which the node can update. */
  readonly energyUsage: number;
  canUpdate(): boolean;
  onConnected(network: Network): void;
  onDisconnected(network: Network): void;
  /** Called in every tick, connected or not. */
  update(): void;
  /** The data that its factory gets back after a restart. */
  write(): NbtCompound;
  /** Without this, a node conducts on every side that its block exposes. */
  canConduct?(side: Side): boolean;
  /** Whether this face has a solid cover, which in 1.6 stops conduction both ways. */
  hasCover?(side: Side): boolean;
  /** Further positions that a scan enters from here, as from a network transmitter. */
  visit?(): Iterable<ScanTarget>;
}

/** A kind of block whose tile stands for a node. */
export interface NodeBlock<Node extends NetworkNode = NetworkNode> {
  /** The id of its nodes. */
  readonly id: string;
  createNode(world: World, pos: BlockPos): Node;
  /** The sides on which its tile can be reached. The default is all. */
  readonly exposes?: readonly Side[];
  /** As the mod's own blocks do. Otherwise the node does not exist until something asks for it. */
  readonly setsOwner?: boolean;
}

/** Nodes are equal if their dimension and position are. The id plays no part. */
export function isNetworkNodeEqual(left: NetworkNode, right: NetworkNode): boolean {
  return (
    left.world.dimension === right.world.dimension &&
    left.pos.every((part, axis) => part === right.pos[axis])
  );
}

export function getNetworkNodeHashCode({ world, pos: [x, y, z] }: NetworkNode): number {
  const posHash = Math.imul(y + Math.imul(31, z), 31) + x;
  return (Math.imul(31, posHash) + world.dimension) | 0;
}
