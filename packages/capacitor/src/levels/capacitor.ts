import { ModspecError, toFloat, toInt } from '@modspec/core';
import type { CapacitorConfig } from '../config/config.js';
import { indexOfKey, isKeyOwner, keysOf, suggestOwner } from '../keys/keys.js';
import type { CapacitorKey, KeyOwner } from '../keys/keys.js';
import { Calculator, FORMULAS, type Formula } from './formula.js';
import type { IgnoredEntry } from './ignored-entries.js';
import type { LevelOrigin, Match } from './match-entries.js';

/** Ender IO's `ICapacitorData`: what a programmatic capacitor implements. */
export interface CapacitorData {
  /** The level for one key, before any scaler. The crafted capacitors give 1, 2 and 3. */
  getUnscaledValue(key: CapacitorKey): number;
}

export interface ResolveOptions {
  /** Whether the machine adds a level. By default, whether the key's owner is one that does. */
  readonly enhanced?: boolean;
}

/** One value of a machine, and how it came about. */
export interface Resolution {
  readonly key: CapacitorKey;
  /** The level that the machine uses, after an enhanced machine's bonus. */
  readonly level: number;
  readonly enhanced: boolean;
  readonly matched: LevelOrigin;
  /** The entry of `eiocap` that decided, such as `energy_use` or `block_vat.energy_use`. */
  readonly entry: string | undefined;
  /** An entry in the wiki's form that would have decided, had the game read it. */
  readonly ignored: IgnoredEntry | undefined;
  readonly float: number;
  readonly int: number;
}

/** A capacitor in a machine's slot. */
export interface Capacitor extends CapacitorData {
  readonly source: 'nbt' | 'item' | 'code';
  /** What the game passes over in the item's `eiocap`, each with its fix. */
  readonly ignored: readonly IgnoredEntry[];
  resolve(key: CapacitorKey, options?: ResolveOptions): Resolution;
  /** Every key of one machine. */
  resolveMachine(machine: KeyOwner, options?: ResolveOptions): Resolution[];
  /** All 274 keys. */
  resolveAll(options?: ResolveOptions): Resolution[];
  /** Only the `float` of all 274 keys, in the order of `CAPACITOR_KEYS`. Quicker, for bulk work. */
  resolveFloats(options?: ResolveOptions): number[];
}

/** Where a capacitor's levels come from. Keys are positions in `CAPACITOR_KEYS`. */
export interface Levels {
  readonly source: Capacitor['source'];
  matchAt(keyIndex: number): Match;
  ignoredAt(keyIndex: number): IgnoredEntry | undefined;
  findIgnored(): readonly IgnoredEntry[];
}

const NO_FLOATS = FORMULAS.map(() => Number.NaN);

export class SlottedCapacitor implements Capacitor {
  readonly source: Capacitor['source'];
  readonly #levels: Levels;
  readonly #calculator: Calculator;

  constructor(levels: Levels, config: CapacitorConfig | undefined) {
    this.source = levels.source;
    this.#levels = levels;
    this.#calculator = new Calculator(config);
  }

  get ignored(): readonly IgnoredEntry[] {
    return this.#levels.findIgnored();
  }

  getUnscaledValue(key: CapacitorKey): number {
    return this.#levels.matchAt(indexOfKey(key)).level;
  }

  resolve(key: CapacitorKey, options?: ResolveOptions): Resolution {
    return this.#resolveAt(indexOfKey(key), options);
  }

  resolveMachine(machine: KeyOwner, options?: ResolveOptions): Resolution[] {
    const written: string = machine;
    if (isKeyOwner(written)) return keysOf(written).map((key) => this.resolve(key.name, options));
    const meant = suggestOwner(written);
    const hint = meant && `Did you mean "${meant}"?`;
    throw new ModspecError('unknown-machine', `"${written}" is no Ender IO machine.`, { hint });
  }

  resolveAll(options?: ResolveOptions): Resolution[] {
    return FORMULAS.map((_, index) => this.#resolveAt(index, options));
  }

  resolveFloats(options?: ResolveOptions): number[] {
    const floats = NO_FLOATS.slice();
    for (let index = 0; index < floats.length; index++) {
      const formula = FORMULAS[index] as Formula;
      const { level } = this.#levels.matchAt(index);
      const enhanced = options?.enhanced ?? formula.isEnhanced;
      floats[index] = this.#calculator.valueAt(formula, enhanced ? enhance(level) : level);
    }
    return floats;
  }

  #resolveAt(index: number, options: ResolveOptions | undefined): Resolution {
    const { level: own, matched, entry } = this.#levels.matchAt(index);
    const formula = FORMULAS[index] as Formula;
    const enhanced = options?.enhanced ?? formula.isEnhanced;
    const level = enhanced ? enhance(own) : own;
    const float = this.#calculator.valueAt(formula, level);
    const ignored = this.#levels.ignoredAt(index);
    return { key: formula.key, level, enhanced, matched, entry, ignored, float, int: toInt(float) };
  }
}

function enhance(level: number): number {
  return level > 0 ? toFloat(level + 1) : 0;
}
