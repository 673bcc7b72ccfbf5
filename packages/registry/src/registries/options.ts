import { ModspecError } from '@modspec/core';
import type { RegistryKey, RegistryValue } from '../names/registry-key.js';
import { ResourceLocation, type Name } from '../names/resource-location.js';
import { rulesOf, type VersionOptions } from '../versions/rules.js';

export interface RegistryOptions {
  /** Default: 0. */
  readonly minId?: number;
  /** Default: 2147483646. */
  readonly maxId?: number;
  /** The entry that answers for unknown names and ids, once it is registered. */
  readonly defaultKey?: Name;
  /** Whether a name may be registered again. Default: true. */
  readonly overrides?: boolean;
  /** Whether entries may be removed. Default: false. */
  readonly modifiable?: boolean;
  /** A registry with tags remembers overridden values, as all vanilla ones do. Default: false. */
  readonly tags?: boolean;
  /** Whether a world's snapshot includes it. Default: true. */
  readonly saved?: boolean;
  /** Whether a server's snapshot includes it. Default: true. */
  readonly synced?: boolean;
}

/** The options that the tables need, with their defaults filled in. */
export interface Settings {
  readonly key: RegistryKey<RegistryValue>;
  readonly minId: number;
  readonly maxId: number;
  readonly defaultKey: ResourceLocation | undefined;
  readonly allowsOverrides: boolean;
  readonly remembersOverrides: boolean;
}

export function settingsOf(key: RegistryKey, options: RegistryOptions & VersionOptions): Settings {
  const { minId = 0, maxId = 2_147_483_646, defaultKey, overrides = true, tags = false } = options;
  if (!Number.isInteger(minId) || minId < 0) {
    throw new ModspecError('invalid-option', `The ids of a registry cannot start at ${minId}.`, {
      hint: 'Give minId a whole number, from 0 on.',
    });
  }
  const rules = rulesOf(options);
  return {
    key,
    minId,
    maxId,
    defaultKey: defaultKey === undefined ? undefined : ResourceLocation.parse(defaultKey, options),
    allowsOverrides: overrides && rules.allowsOverrides,
    remembersOverrides: tags || rules.allRegistriesRememberOverrides,
  };
}
