import { describeEncoding, SourceText, type LimitOptions } from '@modspec/core';
import { readScalar } from './read-scalar.js';
import { readString } from './read-string.js';
import { Scanner } from './scanner.js';
import { emptyTable, type TomlTable, type TomlValue } from './value.js';

export interface TomlOptions extends LimitOptions {
  /** Lets a key be a build placeholder, as in `[[dependencies.${mod_id}]]`. */
  readonly allowsPlaceholders?: boolean;
}

/** A dotted key, split at its last dot. */
interface Key {
  readonly parents: readonly string[];
  readonly name: string;
  readonly offset: number;
}

const BARE_KEY = /[\w-]+/y;
const BARE_KEY_OR_PLACEHOLDER = /(?:\$\{[\w.]*\}|[\w$@-]){1,1000}/y;

export function toSource(content: SourceText | string): SourceText {
  return typeof content === 'string' ? new SourceText(content) : content;
}

/**
 * Reads TOML as Night Config does. Ready-made parsers keep neither comments nor places, and refuse
 * some of what the game accepts.
 * @throws ModspecError `toml-syntax` or `limit-exceeded`.
 */
export function parseToml(source: SourceText, options: TomlOptions = {}): TomlTable {
  const scanner = new Scanner(source, options);
  if (source.encoding !== 'utf-8' && source.encoding !== 'code-page') {
    const reason = `The file is saved as ${describeEncoding(source.encoding)}, but read as UTF-8.`;
    scanner.fail(reason, 'Save it as UTF-8.');
  }
  return new TomlReader(scanner, options).readRoot();
}

class TomlReader {
  readonly #scanner: Scanner;
  readonly #bareKey: RegExp;
  /** A header may name a table again only while it holds nothing but tables. */
  readonly #tablesWithValues = new Set<TomlTable>();

  constructor(scanner: Scanner, { allowsPlaceholders }: TomlOptions) {
    this.#scanner = scanner;
    this.#bareKey = allowsPlaceholders ? BARE_KEY_OR_PLACEHOLDER : BARE_KEY;
  }

  readRoot(): TomlTable {
    const scanner = this.#scanner;
    const root = emptyTable();
    for (let table = root; ;) {
      const comments = scanner.skipToContent();
      if (scanner.next === undefined) return root;
      if (scanner.next === '[') {
        table = this.#readHeader(root, comments);
      } else {
        const [key, node] = this.#readPair(0);
        this.#put(table, key, node, this.#endLine(comments));
      }
    }
  }

  #readHeader(root: TomlTable, comments: string[]): TomlTable {
    const scanner = this.#scanner;
    const { offset } = scanner;
    const isArray = scanner.skip('[[') || !scanner.skip('[');
    const key = { ...this.#readKey(), offset };
    const closing = isArray ? ']]' : ']';
    if (!scanner.skip(closing)) scanner.expected(`"${closing}"`);
    const comment = this.#endLine(comments);

    const parent = this.#descend(root, key);
    if (isArray) this.#tablesWithValues.add(parent);
    const siblings = parent.value;
    const earlier = siblings.get(key.name)?.node;
    const table = emptyTable(offset);
    if (!earlier) {
      const node: TomlValue = isArray ? { type: 'array', value: [table] } : table;
      siblings.set(key.name, { node, offset, comment });
    } else if (isArray && earlier.type === 'array') {
      earlier.value.push(table);
    } else if (!isArray && earlier.type === 'table' && !this.#tablesWithValues.has(earlier)) {
      siblings.set(key.name, { node: earlier, offset, comment });
      return earlier;
    } else {
      this.#failRepeated(key);
    }
    return table;
  }

  /** A comment at the end of a line counts as one more above it. */
  #endLine(comments: string[]): string | undefined {
    const scanner = this.#scanner;
    scanner.skipSpaces();
    const trailing = scanner.readComment();
    if (trailing !== undefined) comments.push(trailing);
    if (!'\r\n'.includes(scanner.next ?? '')) scanner.expected('the end of the line');
    return comments.length > 0 ? comments.join('\n') : undefined;
  }

  #readPair(depth: number): [Key, TomlValue] {
    const key = this.#readKey();
    if (!this.#scanner.skip('=')) this.#scanner.expected('"="');
    this.#scanner.skipSpaces();
    return [key, this.#readValue(depth + key.parents.length)];
  }

  #readKey(): Key {
    const scanner = this.#scanner;
    const { offset } = scanner;
    const parents: string[] = [];
    for (;;) {
      scanner.skipSpaces();
      const name = readString(scanner) ?? scanner.match(this.#bareKey) ?? scanner.expected('a key');
      scanner.skipSpaces();
      if (!scanner.skip('.')) return { parents, name, offset };
      scanner.checkDepth(parents.push(name));
    }
  }

  #readValue(depth: number): TomlValue {
    const scanner = this.#scanner;
    if (scanner.next === '[' || scanner.next === '{') {
      scanner.checkDepth(depth + 1);
      return scanner.next === '[' ? this.#readArray(depth + 1) : this.#readInlineTable(depth + 1);
    }
    const value = readString(scanner);
    return value === undefined ? readScalar(scanner) : { type: 'string', value };
  }

  #readArray(depth: number): TomlValue {
    const value: TomlValue[] = [];
    this.#readItems(']', () => value.push(this.#readValue(depth)));
    return { type: 'array', value };
  }

  #readInlineTable(depth: number): TomlTable {
    const table = emptyTable(this.#scanner.offset);
    this.#readItems('}', () => this.#put(table, ...this.#readPair(depth)));
    return table;
  }

  #readItems(closing: string, readItem: () => void): void {
    const scanner = this.#scanner;
    // Only a list may run over several lines.
    const skipGap = (): unknown =>
      closing === ']' ? scanner.skipToContent() : scanner.skipSpaces();
    scanner.offset++;
    do {
      skipGap();
      if (scanner.next === closing) break;
      readItem();
      skipGap();
    } while (scanner.skip(','));
    if (!scanner.skip(closing)) scanner.expected(`"," or "${closing}"`);
  }

  #put(table: TomlTable, key: Key, node: TomlValue, comment?: string): void {
    const parent = this.#descend(table, key);
    if (parent.value.has(key.name)) this.#failRepeated(key);
    parent.value.set(key.name, { node, offset: key.offset, comment });
    if (node.type !== 'table') this.#tablesWithValues.add(parent);
  }

  /** The table that holds a key. Tables on the way are made; a list stands for its last table. */
  #descend(from: TomlTable, { parents, offset }: Key): TomlTable {
    let table = from;
    for (const name of parents) {
      const entry = table.value.get(name) ?? { node: emptyTable(offset), offset };
      table.value.set(name, entry);
      const child = entry.node.type === 'array' ? entry.node.value.at(-1) : entry.node;
      if (child?.type !== 'table') {
        return this.#scanner.fail(
          `${name} is a value, not a table.`,
          'Rename one of them.',
          offset,
        );
      }
      table = child;
    }
    return table;
  }

  #failRepeated({ parents, name, offset }: Key): never {
    const reason = `${[...parents, name].join('.')} is defined twice.`;
    return this.#scanner.fail(reason, 'Remove one of the two.', offset);
  }
}
