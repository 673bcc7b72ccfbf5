import { ModspecError } from '@modspec/core';

/** A control of a mob from 1.16.5 on. At most one goal of a scheduler holds each. */
export type Flag = 'MOVE' | 'LOOK' | 'JUMP' | 'TARGET';

/** In the game's order. A flag's bit in a mask is `1 << index`. */
export const FLAGS: readonly Flag[] = Object.freeze(['MOVE', 'LOOK', 'JUMP', 'TARGET']);

export function bitOf(flag: Flag): number {
  switch (flag) {
    case 'MOVE':
      return 1;
    case 'LOOK':
      return 2;
    case 'JUMP':
      return 4;
    case 'TARGET':
      return 8;
    default:
      throw unknownFlag(flag);
  }
}

export function toMask(flags: readonly Flag[] | undefined): number {
  if (flags === undefined) return 0;
  let mask = 0;
  for (let index = 0; index < flags.length; index++) mask |= bitOf(flags[index] as Flag);
  return mask;
}

export function toFlags(mask: number): Flag[] {
  return FLAGS.filter((flag) => (mask & bitOf(flag)) !== 0);
}

function unknownFlag(written: string): ModspecError {
  const hint = `The flags are ${FLAGS.join(', ')}.`;
  return new ModspecError('unknown-flag', `"${written}" is no flag.`, { hint });
}
