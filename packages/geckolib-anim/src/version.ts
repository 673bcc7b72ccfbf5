import { pickRules } from '@modspec/core';

export const GECKOLIB_VERSIONS = ['3.1.40', '4.8.4', '4.9.2', '5.5.3'] as const;

export type GeckolibVersion = (typeof GECKOLIB_VERSIONS)[number];

export interface VersionOptions {
  /** Whose rules to follow. The default is 4.9.2. */
  readonly version?: GeckolibVersion;
}

const BY_NAME = Object.fromEntries(
  GECKOLIB_VERSIONS.map((version) => [version, version]),
) as Record<GeckolibVersion, GeckolibVersion>;

export function getVersion({ version = '4.9.2' }: VersionOptions): GeckolibVersion {
  return pickRules(BY_NAME, version, 'GeckoLib');
}
