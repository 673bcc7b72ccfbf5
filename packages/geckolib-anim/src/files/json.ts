import { jsonAsText } from '@modspec/core';
import type { JsonNode, JsonNodeOf } from '@modspec/core';

/** Something in a file that the game's loader throws on. What is lost depends on the version. */
export class Fault extends Error {
  readonly offset: number;
  readonly hint: string | undefined;
  readonly kind: 'structure' | 'molang' | 'own-parent' | 'unknown-parent';

  constructor(at: { offset: number }, message: string, hint?: string, kind?: Fault['kind']) {
    super(message);
    this.offset = at.offset;
    this.hint = hint;
    this.kind = kind ?? 'structure';
  }
}

const TYPE_NAMES: Readonly<Record<JsonNode['type'], string>> = {
  null: 'null',
  boolean: 'a boolean',
  string: 'a string',
  number: 'a number',
  array: 'a list',
  object: 'an object',
};

export function wrongType(node: JsonNode, what: string, wanted: string, hint?: string): Fault {
  return new Fault(node, `${what} must be ${wanted}, but is ${TYPE_NAMES[node.type]}.`, hint);
}

export function asObject(node: JsonNode, what: string): JsonNodeOf<'object'> {
  if (node.type === 'object') return node;
  throw wrongType(node, what, 'an object');
}

export function asList(node: JsonNode, what: string): readonly JsonNode[] {
  if (node.type === 'array') return node.items;
  throw wrongType(node, what, 'a list');
}

export function asNumber(node: JsonNode, what: string): number {
  if (node.type === 'number') return node.value;
  throw wrongType(
    node,
    what,
    'a number',
    node.type === 'string' ? 'Remove the quotes.' : undefined,
  );
}

/** Where a string is wanted, any scalar will do. */
export function asText(node: JsonNode, what: string): string {
  const text = jsonAsText(node);
  if (text !== undefined) return text;
  throw wrongType(node, what, 'a string');
}

type Reader<Value> = (node: JsonNode, what: string) => Value;

export function optional<Value>(
  parent: JsonNodeOf<'object'>,
  key: string,
  read: Reader<Value>,
): Value | undefined {
  const member = parent.members.get(key);
  return member && read(member.value, `"${key}"`);
}

export function required<Value>(
  parent: JsonNodeOf<'object'>,
  key: string,
  read: Reader<Value>,
  hint?: string,
): Value {
  const member = parent.members.get(key);
  if (!member) throw new Fault(parent, `"${key}" is missing.`, hint);
  return read(member.value, `"${key}"`);
}

/** A member of an object. Its offset is that of its key. */
export interface Entry {
  readonly key: string;
  readonly node: JsonNode;
  readonly offset: number;
}

export function entriesOf(node: JsonNode | undefined): Entry[] {
  if (node?.type !== 'object') return [];
  return Array.from(node.members, ([key, { value, keyOffset }]) => ({
    key,
    node: value,
    offset: keyOffset,
  }));
}
