import type { JsonNode, JsonNodeOf } from '@modspec/core';
import { joinPath, type JsonObject, type JsonValue } from './form.js';
import { isJsonList, isJsonObject } from './nodes.js';

/** One way in which a file differs from its entry as written back. */
export interface Difference {
  /** `dropped`: only the file has it. `missing`: only the entry has it. */
  readonly kind: 'dropped' | 'missing' | 'changed';
  readonly path: string;
  /** What the file says; for a missing field, the object that lacks it. */
  readonly node: JsonNode;
  readonly written?: JsonValue;
}

/** Shared by all clean files: a large load is slowed most by what it keeps of each. */
export const NO_DIFFERENCES: readonly Difference[] = Object.freeze([]);

/** The game's round-trip check, which itself says only that something differs. */
export function findDifferences(
  file: JsonNodeOf<'object'>,
  entry: JsonObject,
): readonly Difference[] {
  const differences: Difference[] = [];

  function compare(node: JsonNode, written: JsonValue, path: string): void {
    if (node.type === 'object' && isJsonObject(written)) {
      compareMembers(node, written, path);
    } else if (
      node.type === 'array' &&
      isJsonList(written) &&
      written.length === node.items.length
    ) {
      node.items.forEach((item, index) =>
        compare(item, written[index] ?? null, `${path}[${index}]`),
      );
    } else if (
      'value' in node ? node.value !== written : node.type !== 'null' || written !== null
    ) {
      differences.push({ kind: 'changed', path, node, written });
    }
  }

  function compareMembers(object: JsonNodeOf<'object'>, written: JsonObject, parent: string): void {
    for (const [key, { value: node }] of object.members) {
      const path = joinPath(parent, key);
      if (object === file && key === 'enabled') continue;
      if (Object.hasOwn(written, key)) compare(node, written[key] ?? null, path);
      else differences.push({ kind: 'dropped', path, node });
    }
    for (const [key, value] of Object.entries(written)) {
      if (object.members.has(key)) continue;
      const path = joinPath(parent, key);
      differences.push({ kind: 'missing', path, node: object, written: value });
    }
  }

  compareMembers(file, entry, '');
  return differences.length > 0 ? differences : NO_DIFFERENCES;
}
