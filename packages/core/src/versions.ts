import { ModspecError } from './error.js';

/**
 * One version's entry in a table of rules, checked for callers that the compiler did not see.
 * @param subject What the versions are of, such as `Refined Storage`.
 * @throws ModspecError `unknown-version`
 */
export function pickRules<Table extends object, Version extends keyof Table & string>(
  table: Table,
  version: Version,
  subject: string,
): Table[Version] {
  if (Object.hasOwn(table, version)) return table[version];
  const hint = `Use one of ${Object.keys(table).join(', ')}.`;
  throw new ModspecError('unknown-version', `${subject} "${version}" is not modelled.`, { hint });
}
