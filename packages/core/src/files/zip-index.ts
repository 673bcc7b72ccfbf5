/** What an archive's central directory says about one file. */
export interface ZipEntry {
  readonly method: number;
  readonly isEncrypted: boolean;
  readonly compressedSize: number;
  readonly headerOffset: number;
}

const NUMBERS_PER_ENTRY = 3;
/** Added to the method, which has 16 bits. */
const ENCRYPTED = 0x10000;

/**
 * An archive's files by path. A pack's jars hold half a million, all open at once, so this keeps
 * neither an object nor a hash table slot for each.
 */
export class ZipIndex {
  /** Sorted by code unit. */
  readonly paths: readonly string[];
  readonly #numbers: Float64Array;

  /** Of entries with the same path, the last counts. */
  constructor(paths: readonly string[], entryAt: (index: number) => ZipEntry) {
    const lastIndexOf = new Map<string, number>();
    paths.forEach((path, index) => lastIndexOf.set(path, index));
    this.paths = [...lastIndexOf.keys()].sort();
    this.#numbers = new Float64Array(this.paths.length * NUMBERS_PER_ENTRY);
    let filled = 0;
    for (const path of this.paths) {
      const entry = entryAt(lastIndexOf.get(path) ?? 0);
      this.#numbers[filled++] = entry.method + (entry.isEncrypted ? ENCRYPTED : 0);
      this.#numbers[filled++] = entry.compressedSize;
      this.#numbers[filled++] = entry.headerOffset;
    }
  }

  get(path: string): ZipEntry | undefined {
    let [low, high] = [0, this.paths.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((this.paths[middle] ?? '') < path) low = middle + 1;
      else high = middle;
    }
    if (this.paths[low] !== path) return undefined;
    const [kind = 0, compressedSize = 0, headerOffset = 0] = this.#numbers.subarray(
      low * NUMBERS_PER_ENTRY,
    );
    return {
      method: kind % ENCRYPTED,
      isEncrypted: kind >= ENCRYPTED,
      compressedSize,
      headerOffset,
    };
  }
}
