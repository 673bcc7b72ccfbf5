/** A TOML value as the loaders' library, Night Config, types it. */
export type TomlValue =
  | { readonly type: 'string' | 'date'; readonly value: string }
  | { readonly type: 'boolean'; readonly value: boolean }
  | { readonly type: 'int' | 'double'; readonly value: number }
  | { readonly type: 'long'; readonly value: bigint }
  | { readonly type: 'array'; readonly value: TomlValue[] }
  | TomlTable;

export interface TomlTable {
  readonly type: 'table';
  readonly value: Map<string, TomlEntry>;
  /** Where its header stands. */
  readonly offset: number;
}

export interface TomlEntry {
  readonly node: TomlValue;
  /** Where its key stands. */
  readonly offset: number;
  /** The text after each `#`, joined by line feeds. */
  readonly comment?: string | undefined;
}

export const TYPE_NAMES: Readonly<Record<TomlValue['type'], string>> = {
  string: 'a string',
  date: 'a date',
  boolean: 'a boolean',
  int: 'a whole number',
  long: 'a whole number past 32 bits',
  double: 'a decimal number',
  array: 'a list',
  table: 'a table',
};

export function emptyTable(offset = 0): TomlTable {
  return { type: 'table', value: new Map(), offset };
}

/** An integer is an int if it fits 32 bits, whatever it was meant to be. */
export function integer(value: bigint): TomlValue {
  const isInt = BigInt.asIntN(32, value) === value;
  return isInt ? { type: 'int', value: Number(value) } : { type: 'long', value };
}
