import { toFloat } from '@modspec/core';
import type { CapacitorConfig } from '../config/config.js';
import { CAPACITOR_KEYS, type KeyInfo } from '../keys/keys.js';
import { curveOf, type Curve } from '../scalers/scaler.js';

const CORE_CURVES = CAPACITOR_KEYS.map((key) => curveOf(key.scaler));

/** `base × scaler(level)` for the key at a position in `CAPACITOR_KEYS`. */
export function keyValue(
  index: number,
  level: number,
  config: CapacitorConfig | undefined,
): number {
  const key = CAPACITOR_KEYS[index] as KeyInfo;
  const override = config?.overrides[key.name];
  const curve = override ? curveOf(override.scaler) : (CORE_CURVES[index] as Curve);
  return toFloat(toFloat((override ?? key).base) * curve(level));
}
