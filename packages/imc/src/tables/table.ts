/** One table during a run. It copies the entries that it starts with only when they change. */
export class Table<Entry> {
  readonly #start: readonly Entry[];
  readonly #idOf: (entry: Entry) => string;
  readonly #visit: (entries: number) => void;
  #edited: Entry[] | undefined;
  #positionsById: Map<string, number[]> | undefined;

  /** `visit` is told how many entries each operation passes over. */
  constructor(
    start: readonly Entry[],
    idOf: (entry: Entry) => string,
    visit: (entries: number) => void,
  ) {
    this.#start = start;
    this.#idOf = idOf;
    this.#visit = visit;
  }

  /** Undefined while the table is as it started. */
  get edited(): Entry[] | undefined {
    return this.#edited;
  }

  all(): readonly Entry[] {
    const entries = this.#edited ?? this.#start;
    this.#visit(entries.length);
    return entries;
  }

  /** The first entry with this id that passes a test. */
  find(id: string, test: (entry: Entry) => boolean = () => true): Entry | undefined {
    const position = this.#positionOf(id, test);
    return position === undefined ? undefined : (this.#edited ?? this.#start)[position];
  }

  /** Appends an entry, or overwrites the one with its id that `replaces` picks. */
  put(entry: Entry, replaces?: (old: Entry) => boolean): void {
    const position = replaces && this.#positionOf(this.#idOf(entry), replaces);
    const entries = (this.#edited ??= [...this.#start]);
    if (position === undefined) this.#index(entry, entries.length);
    entries[position ?? entries.length] = entry;
  }

  replaceAll(entries: Entry[]): void {
    this.#edited = entries;
    this.#positionsById = undefined;
  }

  #positionOf(id: string, test: (entry: Entry) => boolean): number | undefined {
    if (!this.#positionsById) {
      this.#positionsById = new Map();
      this.all().forEach((entry, position) => this.#index(entry, position));
    }
    const entries = this.#edited ?? this.#start;
    const positions = this.#positionsById.get(id) ?? [];
    this.#visit(positions.length);
    return positions.find((position) => test(entries[position] as Entry));
  }

  #index(entry: Entry, position: number): void {
    const id = this.#idOf(entry);
    const positions = this.#positionsById?.get(id);
    if (positions) positions.push(position);
    else this.#positionsById?.set(id, [position]);
  }
}
