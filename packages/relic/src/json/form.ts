import { ModspecError, type JsonNode, type JsonNodeOf } from '@modspec/core';

export type JsonValue = null | boolean | number | string | readonly JsonValue[] | JsonObject;

export interface JsonObject {
  readonly [key: string]: JsonValue;
}

/** How one field of an entry is read from a file and written back. */
export interface JsonField<Value> {
  /** `node` is undefined if the file leaves the field out. `path` names it, for messages. */
  read(node: JsonNode | undefined, path: string): Value;
  write(value: Value, path: string): JsonValue;
}

/** How a whole entry is read and written back. A `ModspecError` from `read` rejects the file. */
export interface JsonForm<Entry> {
  read(node: JsonNodeOf<'object'>, path?: string): Entry;
  write(entry: Entry, path?: string): JsonObject;
}

/** A field that ends the loading of its file. */
export class FieldFault extends ModspecError {
  /** Such as `mods[0].min`. */
  readonly path: string;

  constructor(code: string, path: string, reason: string, hint: string) {
    super(code, reason, { hint });
    this.path = path;
  }
}

export function joinPath(parent: string | undefined, key: string): string {
  return parent ? `${parent}.${key}` : key;
}
