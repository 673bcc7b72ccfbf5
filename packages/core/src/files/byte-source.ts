/** Bytes that can be read piece by piece, so that a large archive need not be in memory. */
export interface ByteSource {
  readonly size: number;
  /** May give fewer bytes than asked for, at the end. */
  read(offset: number, length: number): Uint8Array;
}

export function inMemory(bytes: Uint8Array): ByteSource {
  return { size: bytes.length, read: (offset, length) => bytes.subarray(offset, offset + length) };
}
