import { pickRules } from '@modspec/core';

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

const RULES: Readonly<Record<CobwebVersion, CobwebRules>> = {
  '1.20.1': { requiresIds: false, tagFolderSuffix: 's' },
  '1.21.1': { requiresIds: false, tagFolderSuffix: '' },
  '1.21.4': { requiresIds: true, tagFolderSuffix: '' },
};

export function cobwebRulesOf({ version = '1.20.1' }: CobwebVersionOptions): CobwebRules {
  return pickRules(RULES, version, 'Cobweb for Minecraft');
}
