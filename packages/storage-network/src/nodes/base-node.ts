import { getNbt, nbt, type NbtCompound } from '@modspec/core';
import type { Network } from '../network/network.js';
import { StateWatcher, USUAL_DELAYS, type Delays } from '../network/state-watcher.js';
import { SIDES, type BlockPos, type Side } from '../world/position.js';
import type { World } from '../world/world.js';
import type { NetworkNode } from './network-node.js';
import { readOwner, writeOwner } from './owner.js';
import { isEnabled, REDSTONE_MODES, type RedstoneMode } from './redstone.js';

/** The mod's own `NetworkNode` class, with a redstone mode, an owner and a direction. */
export abstract class BaseNetworkNode implements NetworkNode {
  abstract readonly id: string;
  abstract readonly energyUsage: number;
  network: Network | undefined = undefined;
  readonly world: World;
  readonly pos: BlockPos;
  /** A player's UUID. */
  owner: string | undefined = undefined;
  direction: Side = 'north';
  #redstoneMode: RedstoneMode;
  #watcher: StateWatcher | undefined;

  constructor(world: World, pos: BlockPos, redstoneMode: RedstoneMode = 'ignore') {
    this.world = world;
    this.pos = pos;
    this.#redstoneMode = redstoneMode;
  }

  get redstoneMode(): RedstoneMode {
    return this.#redstoneMode;
  }

  set redstoneMode(mode: RedstoneMode) {
    this.#redstoneMode = mode;
    this.markDirty();
  }

  /** Whether the block looks lit. This lags behind `canUpdate`. */
  get active(): boolean {
    return this.#watcher?.state ?? false;
  }

  canUpdate(): boolean {
    if (!isEnabled(this.#redstoneMode, this.world, this.pos)) return false;
    return !this.world.game.rules.updateNeedsRunningNetwork || (this.network?.canRun() ?? false);
  }

  canConduct(_side: Side): boolean {
    return true;
  }

  onConnected(network: Network): void {
    this.network = network;
  }

  onDisconnected(_network: Network): void {
    this.network = undefined;
  }

  update(): void {
    this.#watcher ??= new StateWatcher(
      this.activeDelays,
      this.world.game.rules.nodesActOnFirstChangeAtOnce,
    );
    const isActive = this.network !== undefined && this.canUpdate();
    if (this.#watcher.observe(isActive)) this.onActiveChange(isActive);
  }

  /** Call it after each change to what `write` gives, or the change may never be saved. */
  markDirty(): void {
    if (this.world.game.side === 'server') this.world.manager.markForSaving();
  }

  write(): NbtCompound {
    const { rules, version } = this.world.game;
    return nbt.compound({
      ...(this.owner !== undefined && writeOwner(this.owner)),
      ...(rules.savesDirectionAndVersion && {
        Direction: nbt.int(SIDES.indexOf(this.direction)),
        Version: nbt.string(version),
      }),
      RedstoneMode: nbt.int(REDSTONE_MODES.indexOf(this.#redstoneMode)),
    });
  }

  /** Takes back what `write` gave. For the node's factory to call. */
  read(data: NbtCompound): this {
    this.owner = readOwner(data);
    this.direction = SIDES[getNbt(data, 'Direction', 'int') ?? -1] ?? this.direction;
    this.#redstoneMode = readRedstoneMode(data) ?? 'ignore';
    return this;
  }

  /** Called when `active` has changed. */
  protected onActiveChange(_active: boolean): void {}

  /** @internal */
  protected get activeDelays(): Delays {
    return USUAL_DELAYS;
  }
}

/** Undefined if it is missing or unknown. */
export function readRedstoneMode(data: NbtCompound): RedstoneMode | undefined {
  const saved = data.value.get('RedstoneMode')?.value;
  return typeof saved === 'number' ? REDSTONE_MODES[Math.floor(saved)] : undefined;
}
