import { getMember, type JsonMember, type JsonNode, type JsonNodeOf } from '@modspec/core';
import type { JsonObject, JsonValue } from './form.js';

export function isJsonList(value: JsonValue | undefined): value is readonly JsonValue[] {
  return Array.isArray(value);
}

export function isJsonObject(value: JsonValue | undefined): value is JsonObject {
  return typeof value === 'object' && value !== null && !isJsonList(value);
}

export function toPlainObject({ members }: JsonNodeOf<'object'>): JsonObject {
  return Object.fromEntries([...members].map(([key, { value }]) => [key, toPlain(value)]));
}

function toPlain(node: JsonNode): JsonValue {
  if (node.type === 'object') return toPlainObject(node);
  if (node.type === 'array') return node.items.map(toPlain);
  return node.type === 'null' ? null : node.value;
}

/** A written-back entry as if it had been parsed, so that it can be decoded again. */
export function toObjectNode(object: JsonObject): JsonNodeOf<'object'> {
  const members = new Map<string, JsonMember>();
  for (const [key, value] of Object.entries(object)) {
    members.set(key, { keyOffset: 0, value: toNode(value), replaced: undefined });
  }
  return { type: 'object', offset: 0, members };
}

function toNode(value: JsonValue): JsonNode {
  const offset = 0;
  if (value === null) return { type: 'null', offset };
  if (typeof value === 'boolean') return { type: 'boolean', offset, value };
  if (typeof value === 'string') return { type: 'string', offset, value };
  if (typeof value === 'number') return { type: 'number', offset, value, text: String(value) };
  if (isJsonList(value)) return { type: 'array', offset, items: value.map(toNode) };
  return toObjectNode(value);
}

/** The node at a path such as `mods[0].min`, or else the deepest one on the way there. */
export function findNode(root: JsonNode, path: string): { node: JsonNode; isFound: boolean } {
  let node = root;
  for (const step of path.match(/[^.[\]]+/g) ?? []) {
    const next = node.type === 'array' ? node.items[Number(step)] : getMember(node, step);
    if (!next) return { node, isFound: false };
    node = next;
  }
  return { node, isFound: true };
}

/** A value as messages quote it. */
export function describeNode(node: JsonNode): string {
  if (node.type === 'array') return 'a list';
  if (node.type === 'object') return 'an object';
  if (node.type === 'null') return 'null';
  return node.type === 'number' ? node.text : JSON.stringify(node.value);
}
