import type { Vector3 } from '../units.js';

/** A block entity's id is the hash of its position. */
export function blockEntityId([x, y, z]: Vector3): number {
  return (Math.imul(y + Math.imul(z, 31), 31) + x) | 0;
}
