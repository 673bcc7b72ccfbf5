import { integer, type TomlValue } from '../toml/value.js';
import type { ConfigElement } from './definition.js';

/** A value as the game holds it. JavaScript cannot tell 4 from 4.0, so `type` does. */
export function toToml(value: ConfigElement, type: string): TomlValue {
  if (typeof value === 'string') return { type: 'string', value };
  if (typeof value === 'boolean') return { type: 'boolean', value };
  if (typeof value === 'bigint') return { type: 'long', value };
  if (typeof value === 'number') {
    const isDouble = type === 'double' || !Number.isSafeInteger(value);
    return isDouble ? { type: 'double', value } : integer(BigInt(value));
  }
  if (isList(value)) return { type: 'array', value: value.map((item) => toToml(item, type)) };
  const entries = Object.entries(value).map(
    ([key, item]) => [key, { node: toToml(item, type), offset: 0 }] as const,
  );
  return { type: 'table', value: new Map(entries), offset: 0 };
}

export function fromToml(node: TomlValue): ConfigElement {
  if (node.type === 'array') return node.value.map(fromToml);
  if (node.type !== 'table') return node.value;
  return Object.fromEntries([...node.value].map(([key, entry]) => [key, fromToml(entry.node)]));
}

function isList(value: ConfigElement): value is readonly ConfigElement[] {
  return Array.isArray(value);
}
