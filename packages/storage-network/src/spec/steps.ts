import {
  BaseNetworkNode,
  type BlockPos,
  type Network,
  type NodeBlock,
  type RedstoneMode,
  type World,
} from '@modspec/storage-network';
import type { Step } from './fields.js';
import type { ValueNode } from './node-types.js';
import { describeSave } from './saved-file.js';

/** What the steps of one case work on, and what they report. */
export interface Scene {
  readonly world: World;
  readonly blocks: ReadonlyMap<string, NodeBlock<ValueNode>>;
  readonly scans: string[][];
  readonly saves: unknown[];
  /** Counts this many passes over the world against the limit. */
  readonly spendPasses: (count: number) => void;
  readonly reject: (reason: string) => never;
}

export function runStep(step: Step, scene: Scene): void {
  const { world } = scene;
  const { manager, game } = world;
  if ('place' in step) place(step.place, step.at, step.energy, scene);
  else if ('break' in step) world.breakBlock(step.break);
  else if ('swap' in step) {
    world.swapBlock(step.at, step.swap === null ? undefined : blockOf(step.swap, scene));
  } else if ('signal' in step) world.setSignal(step.at, step.signal);
  else if ('energy' in step) networkAt(step.at, scene).energy = step.energy;
  else if ('mode' in step) setMode(step.at, step.mode, scene);
  else if ('value' in step) {
    nodeAt(step.at, scene).value = step.value;
    if (step.markDirty !== false) manager.markForSaving();
  } else if ('getNode' in step) nodeAt(step.getNode, scene);
  else if ('discover' in step) world.discoverNode(step.discover);
  else if ('rebuild' in step) {
    const network = networkAt(step.rebuild, scene);
    network.rebuild();
    scene.scans.push(network.members.map(({ pos }) => pos.join()));
  } else if ('setNode' in step) {
    manager.setNode(step.at, blockOf(step.setNode, scene).createNode(world, step.at));
  } else if ('removeNode' in step) manager.removeNode(step.removeNode);
  else if ('markForSaving' in step) manager.markForSaving();
  else if ('tick' in step) {
    scene.spendPasses(step.tick);
    game.tick(step.tick);
  } else {
    scene.spendPasses(PASSES_FOR_A_FILE);
    if ('save' in step) scene.saves.push(describeSave(manager.save()));
    else game.restart();
  }
}

/** Writing or reading a node is about this much more work than ticking it. */
const PASSES_FOR_A_FILE = 100;

function place(id: string, at: BlockPos, energy: number | undefined, scene: Scene): void {
  const creative = id === 'creative_controller';
  if (creative || id === 'controller') scene.world.placeController(at, { energy, creative });
  else scene.world.placeBlock(at, blockOf(id, scene));
}

function setMode(at: BlockPos, mode: RedstoneMode, scene: Scene): void {
  const network = scene.world.getNetwork(at);
  if (network) {
    network.redstoneMode = mode;
    return;
  }
  const node = nodeAt(at, scene);
  if (node instanceof BaseNetworkNode) node.redstoneMode = mode;
  else scene.world.manager.markForSaving();
}

function blockOf(id: string, { blocks, reject }: Scene): NodeBlock<ValueNode> {
  return blocks.get(id) ?? reject(`"${id}" is not among given.types`);
}

function nodeAt(at: BlockPos, { world, reject }: Scene): ValueNode {
  return (
    (world.getNode(at) as ValueNode | undefined) ?? reject(`there is no node block at ${at.join()}`)
  );
}

function networkAt(at: BlockPos, { world, reject }: Scene): Network {
  return world.getNetwork(at) ?? reject(`there is no controller at ${at.join()}`);
}
