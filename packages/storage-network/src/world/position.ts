export type BlockPos = readonly [x: number, y: number, z: number];

export type Side = 'down' | 'up' | 'north' | 'south' | 'west' | 'east';

/** In the order in which the game tries them. */
export const SIDES: readonly Side[] = ['down', 'up', 'north', 'south', 'west', 'east'];

const STEPS: Readonly<Record<Side, BlockPos>> = {
  down: [0, -1, 0],
  up: [0, 1, 0],
  north: [0, 0, -1],
  south: [0, 0, 1],
  west: [-1, 0, 0],
  east: [1, 0, 0],
};

/** The side with this index in `SIDES`. */
export function sideAt(index: number): Side {
  return SIDES[index] as Side;
}

/** Opposite sides are next to each other in `SIDES`. */
export function oppositeIndex(index: number): number {
  return index ^ 1;
}

export function offset([x, y, z]: BlockPos, side: Side): BlockPos {
  const [east, up, south] = STEPS[side];
  return [(x + east) | 0, (y + up) | 0, (z + south) | 0];
}

export function formatPos(pos: BlockPos): string {
  return `${pos[0]},${pos[1]},${pos[2]}`;
}

/** The `Pos` of a saved node. Past 26 bits for x and z, or 12 for y, it wraps. */
export function packPos([x, y, z]: BlockPos): bigint {
  const packed = (BigInt(x) << 38n) | (BigInt(y & 0xfff) << 26n) | BigInt(z & 0x3ffffff);
  return BigInt.asIntN(64, packed);
}

export function unpackPos(packed: bigint): BlockPos {
  const part = (shift: bigint, bits: number): number =>
    Number(BigInt.asIntN(bits, packed >> shift));
  return [part(38n, 26), part(26n, 12), part(0n, 26)];
}
