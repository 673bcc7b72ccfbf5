import { ModspecError, type Place } from '@modspec/core';
import { castDraft, produce } from 'immer';
import type { KeySetting } from '../keys/key-table.js';
import { getKey, type CapacitorKey } from '../keys/keys.js';
import { printScaler } from '../scalers/scaler-text.js';

export interface KeyOverride extends KeySetting {
  /** The XML element that set it. */
  readonly origin?: Place;
}

/** The keys whose base or scaler differs from Ender IO's core files. */
export interface CapacitorConfig {
  readonly overrides: { readonly [Key in CapacitorKey]?: KeyOverride };
}

/** The core files alone. */
export const CORE_CONFIG: CapacitorConfig = Object.freeze({ overrides: Object.freeze({}) });

/** A copy of a configuration in which one key has another base, scaler or both. */
export function overrideKey(
  config: CapacitorConfig,
  key: CapacitorKey,
  change: Partial<KeyOverride>,
): CapacitorConfig {
  const core = getKey(key);
  const current = config.overrides[key] ?? core;
  const { base = current.base, scaler = current.scaler, origin } = change;
  if ((base | 0) !== base)
    throw new ModspecError('bad-number', `A base must be an int, not ${base}.`);
  const isCore = base === core.base && printScaler(scaler) === printScaler(core.scaler);
  return produce(config, ({ overrides }) => {
    if (isCore) delete overrides[key];
    else overrides[key] = castDraft({ base, scaler, ...(origin && { origin }) });
  });
}
