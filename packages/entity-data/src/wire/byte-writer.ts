import { doubleToBits, floatToBits } from './float-bits.js';

// A typed array of this size is cheap to make, and holds most packets.
const FIRST_CAPACITY = 64;

/** Builds big-endian bytes. Numbers wrap to the size written. */
export class ByteWriter {
  #bytes = new Uint8Array(FIRST_CAPACITY);
  #length = 0;

  byte(value: number): void {
    this.#reserve(1);
    this.#bytes[this.#length++] = value;
  }

  short(value: number): void {
    this.byte(value >> 8);
    this.byte(value);
  }

  int(value: number): void {
    this.short(value >> 16);
    this.short(value);
  }

  long(value: bigint): void {
    this.int(Number(BigInt.asIntN(32, value >> 32n)));
    this.int(Number(BigInt.asIntN(32, value)));
  }

  float(value: number): void {
    this.int(floatToBits(value));
  }

  double(value: number): void {
    this.long(doubleToBits(value));
  }

  varInt(value: number): void {
    let rest = value >>> 0;
    for (; rest > 0x7f; rest >>>= 7) this.byte(rest | 0x80);
    this.byte(rest);
  }

  varLong(value: bigint): void {
    let rest = BigInt.asUintN(64, value);
    for (; rest > 0x7fn; rest >>= 7n) this.byte(Number(rest & 0x7fn) | 0x80);
    this.byte(Number(rest));
  }

  bytes(values: Uint8Array): void {
    this.#reserve(values.length);
    this.#bytes.set(values, this.#length);
    this.#length += values.length;
  }

  finish(): Uint8Array {
    return this.#bytes.slice(0, this.#length);
  }

  #reserve(count: number): void {
    if (this.#length + count <= this.#bytes.length) return;
    const larger = new Uint8Array(2 * (this.#length + count));
    larger.set(this.#bytes);
    this.#bytes = larger;
  }
}
