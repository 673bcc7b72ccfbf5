import type { BlockPos } from '../world/position.js';
import type { World } from '../world/world.js';

/** `high` works only with a redstone signal, and `low` only without one. */
export type RedstoneMode = 'ignore' | 'high' | 'low';

/** By the number that is saved. */
export const REDSTONE_MODES: readonly RedstoneMode[] = ['ignore', 'high', 'low'];

export function isEnabled(mode: RedstoneMode, world: World, pos: BlockPos): boolean {
  return mode === 'ignore' || world.hasSignal(pos) === (mode === 'high');
}
