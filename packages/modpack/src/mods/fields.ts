import { ModspecError, suggestName, type Place, type SourceText } from '@modspec/core';
import type { LoaderOptions } from '../loaders.js';
import { printValue } from '../toml/print-toml.js';
import { TYPE_NAMES, type TomlTable, type TomlValue } from '../toml/value.js';
import { parseVersionRange, type VersionRange } from '../versions/range.js';

/** One table of a mods.toml, read with the loader's strictness about types. */
export class Fields {
  readonly #table: TomlTable;
  readonly #source: SourceText;
  /** The dotted name of the table with a final dot, or nothing for the root. */
  readonly #prefix: string;

  constructor(table: TomlTable, source: SourceText, prefix = '') {
    this.#table = table;
    this.#source = source;
    this.#prefix = prefix;
  }

  get keys(): string[] {
    return [...this.#table.value.keys()];
  }

  /** Where a key stands, or else the table. */
  placeOf(key: string): Place {
    return this.#source.placeAt((this.#table.value.get(key) ?? this.#table).offset);
  }

  get(key: string): TomlValue | undefined {
    return this.#table.value.get(key)?.node;
  }

  string(key: string): string | undefined {
    const node = this.get(key);
    if (node === undefined || node.type === 'string') return node?.value;
    const isCompound = node.type === 'array' || node.type === 'table';
    const hint = `Put it in quotes${isCompound ? '' : `: "${printValue(node)}"`}.`;
    return this.#wrongType(key, node, 'a string', hint);
  }

  boolean(key: string): boolean | undefined {
    const node = this.get(key);
    if (node === undefined || node.type === 'boolean') return node?.value;
    return this.#wrongType(key, node, 'a boolean', 'Write true or false, without quotes.');
  }

  /** One of some words. The first is the default. */
  choice<Word extends string>(
    key: string,
    words: readonly [Word, ...Word[]],
    normalize = (text: string): string => text,
  ): Word {
    const written = this.string(key) ?? words[0];
    const word = words.find((each) => each === normalize(written));
    if (word !== undefined) return word;
    const meant = suggestName(written, words);
    const hint = meant ? `Write "${meant}".` : `Write one of ${words.join(', ')}.`;
    return this.fail('invalid-enum', key, `"${written}" is no value of ${key}.`, hint);
  }

  range(key: string, options: LoaderOptions): VersionRange | undefined {
    const text = this.string(key);
    try {
      return text === undefined ? undefined : parseVersionRange(text, options);
    } catch (error) {
      if (!(error instanceof ModspecError)) throw error;
      return this.fail(error.code, key, error.reason, error.hint);
    }
  }

  /** A sub-table. Anything else in its place is passed over. */
  table(key: string): Fields | undefined {
    const node = this.get(key);
    return node?.type === 'table' ? this.#child(key, node) : undefined;
  }

  tables(key: string): Fields[] {
    const node = this.get(key) ?? { type: 'array', value: [] };
    const name = this.#prefix + key;
    const hint = `Write [[${name}]], with double brackets, above each entry.`;
    if (node.type !== 'array') {
      const reason = `${name} is ${TYPE_NAMES[node.type]}, not a list of tables.`;
      return this.fail('not-a-list', key, reason, hint);
    }
    return node.value.map((item) =>
      item.type === 'table' ? this.#child(key, item) : this.#wrongType(key, item, 'a table', hint),
    );
  }

  missing(code: string, key: string, example: string): never {
    if (this.#source.text.trim() === '') this.fail(code, key, 'The file is empty.', 'Restore it.');
    const misspelt = suggestName(key, this.keys);
    const owner = this.#prefix ? `This [[${this.#prefix.slice(0, -1)}]]` : 'The top of the file';
    const hint = misspelt ? `Write ${key} instead of ${misspelt}.` : `Add ${example}.`;
    return this.fail(code, misspelt ?? key, `${owner} has no ${key}.`, hint);
  }

  fail(code: string, key: string, reason: string, hint?: string): never {
    throw new ModspecError(code, reason, { place: this.placeOf(key), hint });
  }

  #child(key: string, table: TomlTable): Fields {
    return new Fields(table, this.#source, `${this.#prefix}${key}.`);
  }

  #wrongType(key: string, node: TomlValue, wanted: string, hint: string): never {
    const reason = `${key} holds ${TYPE_NAMES[node.type]} where ${wanted} belongs.`;
    return this.fail('wrong-type', key, reason, hint);
  }
}
