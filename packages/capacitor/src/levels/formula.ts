import { toFloat } from '@modspec/core';
import type { CapacitorConfig } from '../config/config.js';
import { CAPACITOR_KEYS, type CapacitorKey, type KeyInfo } from '../keys/keys.js';
import { printScaler } from '../scalers/scaler-text.js';
import { curveOf, factorAt, scale, type Curve } from '../scalers/scaler.js';

// The enhanced wired charger is not among them.
const ENHANCED_MACHINES: ReadonlySet<string> = new Set([
  'block_enhanced_alloy_smelter',
  'block_enhanced_sag_mill',
  'block_enhanced_vat',
  'block_enhanced_combustion_generator',
]);

/** A key of the core files, laid out for computing. */
export interface Formula {
  readonly key: CapacitorKey;
  readonly base: number;
  readonly curve: Curve;
  /** Whether its machine adds a level. */
  readonly isEnhanced: boolean;
  /** Keys of one group have the same scaler and, as they have the same type, mostly the same level. */
  readonly group: number;
}

const groupOf = ({ scaler, type, owner }: KeyInfo): string =>
  `${printScaler(scaler)} ${type} ${ENHANCED_MACHINES.has(owner)}`;

const GROUPS = [...new Set(CAPACITOR_KEYS.map(groupOf))];
const NOTHING_YET = GROUPS.map(() => Number.NaN);

/** In the order of `CAPACITOR_KEYS`. */
export const FORMULAS: readonly Formula[] = CAPACITOR_KEYS.map((key) => ({
  key: key.name,
  base: toFloat(key.base),
  curve: curveOf(key.scaler),
  isEnhanced: ENHANCED_MACHINES.has(key.owner),
  group: GROUPS.indexOf(groupOf(key)),
}));

/** Computes `base × scaler(level)`. Scalers are the costly part, so each group's last factor is kept. */
export class Calculator {
  readonly #config: CapacitorConfig | undefined;
  readonly #levels = NOTHING_YET.slice();
  readonly #factors = NOTHING_YET.slice();

  constructor(config: CapacitorConfig | undefined) {
    this.#config = config;
  }

  valueAt({ key, base, curve, group }: Formula, level: number): number {
    const override = this.#config?.overrides[key];
    if (override) return toFloat(toFloat(override.base) * scale(override.scaler, level));
    if (this.#levels[group] !== level) {
      this.#levels[group] = level;
      this.#factors[group] = factorAt(curve, level);
    }
    return toFloat(base * (this.#factors[group] as number));
  }
}
