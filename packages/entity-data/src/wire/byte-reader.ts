import { countOf, ModspecError } from '@modspec/core';
import { bitsToDouble, bitsToFloat } from './float-bits.js';

/** Reads big-endian, signed numbers. */
export class ByteReader {
  readonly #bytes: Uint8Array;
  #offset = 0;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
  }

  get remaining(): number {
    return this.#bytes.length - this.#offset;
  }

  unsignedByte(): number {
    this.expect(1);
    return this.#bytes[this.#offset++] as number;
  }

  byte(): number {
    return (this.unsignedByte() << 24) >> 24;
  }

  short(): number {
    return (this.byte() << 8) | this.unsignedByte();
  }

  int(): number {
    return (this.short() << 16) | (this.short() & 0xffff);
  }

  long(): bigint {
    return (BigInt(this.int()) << 32n) | BigInt(this.int() >>> 0);
  }

  float(): number {
    return bitsToFloat(this.int());
  }

  double(): number {
    return bitsToDouble(this.long());
  }

  varInt(): number {
    for (let value = 0, count = 0; ; count++) {
      const part = this.#varIntPart(count, 5);
      value |= (part & 0x7f) << (7 * count);
      if (part < 0x80) return value;
    }
  }

  varLong(): bigint {
    for (let value = 0n, count = 0; ; count++) {
      const part = this.#varIntPart(count, 10);
      value |= BigInt(part & 0x7f) << BigInt(7 * count);
      if (part < 0x80) return BigInt.asIntN(64, value);
    }
  }

  bytes(count: number): Uint8Array {
    this.expect(count);
    return this.#bytes.subarray(this.#offset, (this.#offset += count));
  }

  /** Checks a length before anything is made of that size. */
  expect(count: number): void {
    if (count < 0) throw this.fault('negative-length', `A length is ${count}`);
    if (count <= this.remaining) return;
    const size = countOf(this.#bytes.length, 'byte');
    throw new ModspecError('truncated', `The data ends too early, after ${size}.`);
  }

  /** An error about what was just read. */
  fault(code: string, what: string): ModspecError {
    return new ModspecError(code, `${what}, at byte ${this.#offset}.`);
  }

  #varIntPart(count: number, longest: number): number {
    const part = this.unsignedByte();
    if (count < longest) return part;
    throw this.fault('varint-too-long', `A varint has more than ${longest} bytes`);
  }
}
