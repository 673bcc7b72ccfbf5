import { getNbt, ModspecError, nbt, type NbtCompound, type NbtTag } from '@modspec/core';

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;

export function checkOwner(owner: string): void {
  if (!UUID.test(owner)) throw new ModspecError('bad-owner', `The owner "${owner}" is no UUID.`);
}

/** A UUID is saved as its two 64-bit halves. */
export function writeOwner(owner: string): Record<string, NbtTag> {
  checkOwner(owner);
  const bits = BigInt(`0x${owner.replaceAll('-', '')}`);
  return { OwnerMost: nbt.long(bits >> 64n), OwnerLeast: nbt.long(bits) };
}

export function readOwner(data: NbtCompound): string | undefined {
  const most = getNbt(data, 'OwnerMost', 'long');
  const least = getNbt(data, 'OwnerLeast', 'long');
  if (most === undefined || least === undefined) return undefined;
  return [most, least]
    .map((half) => BigInt.asUintN(64, half).toString(16).padStart(16, '0'))
    .join('')
    .replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
}
