import { printJavaDouble } from '@modspec/core';
import type { TomlEntry, TomlTable, TomlValue } from './value.js';

/** Writes TOML in Night Config's layout: values before tables, each level one tab deeper. */
export function printToml(root: TomlTable): string {
  return printTable(root, []).join('\n') + (root.value.size > 0 ? '\n' : '');
}

export function printValue(node: TomlValue): string {
  switch (node.type) {
    case 'string':
      return JSON.stringify(node.value);
    case 'double':
      return printJavaDouble(node.value).replace('NaN', 'nan').replace('Infinity', 'inf');
    case 'array':
      return `[${node.value.map(printValue).join(', ')}]`;
    case 'table':
      return `{${[...node.value].map(printPair).join(', ')}}`;
    default:
      return String(node.value);
  }
}

function printTable(table: TomlTable, path: readonly string[]): string[] {
  const indent = '\t'.repeat(path.length);
  const withComment = ({ comment }: TomlEntry, line: string): string[] => [
    ...(comment?.split(/\r?\n/) ?? []).map((text) => `${indent}#${text}`),
    indent + line,
  ];
  const entries = [...table.value];
  const values = entries.flatMap(([key, entry]) =>
    entry.node.type === 'table' ? [] : withComment(entry, printPair([key, entry])),
  );
  const tables = entries.flatMap(([key, entry]) => {
    if (entry.node.type !== 'table') return [];
    const inner = [...path, printKey(key)];
    return ['', ...withComment(entry, `[${inner.join('.')}]`), ...printTable(entry.node, inner)];
  });
  return [...values, ...tables];
}

function printPair([key, { node }]: readonly [string, TomlEntry]): string {
  return `${printKey(key)} = ${printValue(node)}`;
}

function printKey(key: string): string {
  return /^[\w-]+$/.test(key) ? key : JSON.stringify(key);
}
