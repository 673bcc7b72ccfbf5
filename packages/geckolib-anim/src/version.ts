import { ModspecError } from '@modspec/core';

export const GECKOLIB_VERSIONS = ['3.1.40', '4.8.4', '4.9.2', '5.5.3'] as const;

export type GeckolibVersion = (typeof GECKOLIB_VERSIONS)[number];

export interface VersionOptions {
  /** Whose rules to follow. The default is 4.9.2. */
  readonly version?: GeckolibVersion;
}

export function getVersion({ version = '4.9.2' }: VersionOptions): GeckolibVersion {
  if (GECKOLIB_VERSIONS.includes(version)) return version;
  throw new ModspecError('unknown-version', `GeckoLib ${version} is not modelled.`, {
    hint: `Choose one of ${GECKOLIB_VERSIONS.join(', ')}.`,
  });
}
