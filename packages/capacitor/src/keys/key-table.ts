import { toFloat } from '@modspec/core';
import type { IndexedScaler, Scaler } from '../scalers/scaler.js';

export const KEY_TYPES = [
  'energy_buffer',
  'energy_intake',
  'energy_use',
  'energy_loss',
  'energy_gen',
  'energy_efficiency',
  'speed',
  'area',
  'amount',
  'absorption',
] as const;

/** The rough purpose of a key. */
export type KeyType = (typeof KEY_TYPES)[number];

/** What XML can change about a key. Its value is `base × scaler(level)`. */
export interface KeySetting {
  readonly base: number;
  readonly scaler: Scaler;
}

/** A tunable number of a machine, with its setting in Ender IO's core files. */
export interface KeyDefinition<Name extends string> extends KeySetting {
  readonly name: Name;
  /** Without a namespace, as the game looks it up. */
  readonly owner: Name extends `enderio:${infer Owner}/${string}` ? Owner : never;
  readonly type: KeyType;
  /** Not unique: the four keys of an inventory chest share one. */
  readonly legacyName: string;
}

type Row = readonly [type: KeyType, base: number, scaler: Scaler, legacyName: string];

/** Expands rows of `owner/short name`, keeping the names as a union type. */
export function keyTable<Path extends string>(
  rows: Record<Path, Row>,
): readonly KeyDefinition<`enderio:${Path}`>[] {
  return Object.entries<Row>(rows).map(([path, [type, base, scaler, legacyName]]) => {
    const key = {
      name: `enderio:${path}`,
      owner: path.split('/')[0],
      type,
      legacyName,
      base,
      scaler,
    };
    return Object.freeze(key) as KeyDefinition<`enderio:${Path}`>;
  });
}

/** A scaler with these factors at levels 0, 1, 2 and so on. */
export function byLevel(...points: number[]): IndexedScaler {
  return Object.freeze({ step: 1, points: Object.freeze(points.map(toFloat)) });
}
