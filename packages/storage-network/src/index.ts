export { StorageGame } from './world/game.js';
export type { Drop, StorageEvents, StorageGameOptions } from './world/game.js';
export type { StorageNetworkVersion } from './rules.js';
export type { StorageConfig } from './world/config.js';
export { packPos, SIDES, unpackPos, type BlockPos, type Side } from './world/position.js';
export type { PlaceOptions, World } from './world/world.js';

export { getNetworkNodeHashCode, isNetworkNodeEqual } from './nodes/network-node.js';
export type { NetworkNode, NodeBlock, ScanTarget } from './nodes/network-node.js';
export { BaseNetworkNode } from './nodes/base-node.js';
export { getBuiltInUsage, type BuiltInBlock } from './nodes/built-in-usage.js';
export type { NetworkNodeProxy } from './nodes/proxy.js';
export type { RedstoneMode } from './nodes/redstone.js';
export { RELAY_BLOCK, RelayNode } from './nodes/relay.js';

export type { ControllerOptions, Network, RebuildOptions } from './network/network.js';

export type { NetworkNodeManager, SaveResult } from './saving/manager.js';
export type { NetworkNodeFactory, NetworkNodeRegistry } from './saving/registry.js';

export { STORAGE_NETWORK_DIAGNOSTICS } from './check/catalog.js';
