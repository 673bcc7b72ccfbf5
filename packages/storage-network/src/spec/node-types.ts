import { getNbt, nbt, type NbtCompound } from '@modspec/core';
import {
  BaseNetworkNode,
  RelayNode,
  type BlockPos,
  type Network,
  type NetworkNode,
  type NetworkNodeRegistry,
  type NodeBlock,
  type Side,
  type World,
} from '@modspec/storage-network';
import type { NodeType } from './fields.js';

/** The nodes of a spec file each carry one integer. */
export interface ValueNode extends NetworkNode {
  value: number;
}

/** What a mod would write for a type: a node class, a block and a factory. */
export function defineType(
  id: string,
  type: NodeType,
  registry: NetworkNodeRegistry,
): NodeBlock<ValueNode> {
  const NodeClass = NODE_CLASSES[type.class];
  const createNode = (world: World, pos: BlockPos): ValueNode =>
    new NodeClass(world, pos, id, type);
  if (type.fault !== 'unregistered') {
    registry.add(id, (data, world, pos) => {
      if (type.fault === 'read-throws') throw new Error('read-throws');
      const node = createNode(world, pos);
      if (node instanceof BaseNetworkNode) node.read(data);
      node.value = getNbt(data, 'Value', 'int') ?? 0;
      return node;
    });
  }
  return type.class === 'plain'
    ? { id, createNode, exposes: type.exposes }
    : { id, createNode, setsOwner: true };
}

function addValue(data: NbtCompound, value: number, { fault }: NodeType): NbtCompound {
  if (fault === 'write-throws') throw new Error('write-throws');
  return nbt.compound([...data.value, ['Value', nbt.int(value)]]);
}

class PlainNode implements ValueNode {
  network: Network | undefined;
  value = 0;

  constructor(
    readonly world: World,
    readonly pos: BlockPos,
    readonly id: string,
    readonly type: NodeType,
  ) {}

  get energyUsage(): number {
    return this.type.usage ?? 0;
  }

  canUpdate(): boolean {
    return true;
  }

  onConnected(network: Network): void {
    this.network = network;
  }

  onDisconnected(): void {
    this.network = undefined;
  }

  update(): void {}

  write(): NbtCompound {
    return addValue(nbt.compound(), this.value, this.type);
  }
}

class BaseNode extends BaseNetworkNode implements ValueNode {
  value = 0;

  constructor(
    world: World,
    pos: BlockPos,
    readonly id: string,
    readonly type: NodeType,
  ) {
    super(world, pos);
  }

  get energyUsage(): number {
    return this.type.usage ?? 0;
  }

  override canConduct(side: Side): boolean {
    return this.type.class !== 'base' || (this.type.conducts?.includes(side) ?? true);
  }

  override write(): NbtCompound {
    return addValue(super.write(), this.value, this.type);
  }
}

class ValueRelay extends RelayNode implements ValueNode {
  value = 0;

  constructor(
    world: World,
    pos: BlockPos,
    override readonly id: string,
    readonly type: NodeType,
  ) {
    super(world, pos);
  }

  override write(): NbtCompound {
    return addValue(super.write(), this.value, this.type);
  }
}

const NODE_CLASSES = { plain: PlainNode, base: BaseNode, relay: ValueRelay };
