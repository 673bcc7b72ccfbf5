import { getLimit, limitExceeded, ModspecError, type LimitOptions } from '@modspec/core';
import type { ValueRule } from './value-rule.js';

/** A spec's rules, nested as the tables of its file are. */
export class SpecTable {
  readonly members = new Map<string, SpecTable | ValueRule>();
  readonly comment: string | undefined;

  constructor(comment?: string) {
    this.comment = comment;
  }
}

export function nestRules(
  rules: ReadonlyMap<string, ValueRule>,
  comments: ReadonlyMap<string, string>,
  options: LimitOptions,
): SpecTable {
  const root = new SpecTable();
  const maxDepth = getLimit('maxDepth', options);
  for (const [path, rule] of rules) {
    const names = path.split('.');
    if (names.length > maxDepth) throw limitExceeded('maxDepth', maxDepth);
    let table = root;
    for (const [depth, name] of names.entries()) {
      const pathSoFar = names.slice(0, depth + 1).join('.');
      const isLast = depth === names.length - 1;
      const member =
        table.members.get(name) ?? (isLast ? rule : new SpecTable(comments.get(pathSoFar)));
      if (member instanceof SpecTable === isLast) {
        const reason = `${pathSoFar} is both a value and a table.`;
        throw new ModspecError('invalid-spec', reason, { hint: 'Rename one of them.' });
      }
      table.members.set(name, member);
      if (member instanceof SpecTable) table = member;
    }
  }
  return root;
}
