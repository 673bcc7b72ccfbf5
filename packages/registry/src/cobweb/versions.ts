import { ModspecError } from '@modspec/core';

/** The version of Minecraft that Cobweb is built for. */
export type CobwebVersion = '1.20.1' | '1.21.1' | '1.21.4';

export interface CobwebVersionOptions {
  /** Default: `1.20.1`. */
  readonly version?: CobwebVersion;
}

export interface CobwebRules {
  /** Items and blocks must have their id in their properties. */
  readonly requiresIds: boolean;
  /** What a dynamic pack appends to a registry's path. An `s` is wrong for most registries. */
  readonly tagFolderSuffix: string;
}

const RULES: ReadonlyMap<string, CobwebRules> = new Map<CobwebVersion, CobwebRules>([
  ['1.20.1', { requiresIds: false, tagFolderSuffix: 's' }],
  ['1.21.1', { requiresIds: false, tagFolderSuffix: '' }],
  ['1.21.4', { requiresIds: true, tagFolderSuffix: '' }],
]);

export function cobwebRulesOf({ version = '1.20.1' }: CobwebVersionOptions): CobwebRules {
  const rules = RULES.get(version);
  if (rules) return rules;
  const hint = `Use one of ${[...RULES.keys()].join(', ')}.`;
  throw new ModspecError('unknown-version', `Cobweb for "${version}" is not modelled.`, { hint });
}
