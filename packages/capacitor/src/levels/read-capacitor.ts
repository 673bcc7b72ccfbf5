import { getNbt, toFloat } from '@modspec/core';
import type { CapacitorConfig } from '../config/config.js';
import { findBuiltIn, levelOfBuiltIn } from '../items/built-in.js';
import { isEmpty, toTag, type ItemStack } from '../items/stack.js';
import { CAPACITOR_KEYS, type KeyInfo } from '../keys/keys.js';
import { SlottedCapacitor, type Capacitor, type CapacitorData, type Levels } from './capacitor.js';
import type { CapacitorRules } from './entry-names.js';
import { findIgnoredEntries } from './ignored-entries.js';
import { validLevel } from './match-entries.js';
import { NbtLevels } from './nbt-levels.js';

export interface CapacitorOptions {
  /** Bases and scalers that replace those of the core files. */
  readonly config?: CapacitorConfig;
}

export interface ReadCapacitorOptions extends CapacitorOptions {
  /** Default `game`. */
  readonly rules?: CapacitorRules;
  /** Other mods' programmatic capacitors. As in the game, a valid `eiocap` comes first. */
  readonly getCapacitorData?: (stack: ItemStack) => CapacitorData | undefined;
}

/**
 * What a machine makes of a stack; undefined if it is no capacitor (`findIgnoredEntries` says why).
 * @throws ModspecError if `nbt` is text that is not valid SNBT.
 */
export function readCapacitor(
  stack: ItemStack,
  options: ReadCapacitorOptions = {},
): Capacitor | undefined {
  const { rules = 'game', config } = options;
  const tag = toTag(stack.nbt);
  if (isEmpty(stack)) return undefined;

  const eiocap = getNbt(tag, 'eiocap', 'compound');
  const level = validLevel(eiocap);
  if (eiocap && level !== undefined) {
    return new SlottedCapacitor(new NbtLevels(tag, eiocap, level, rules), config);
  }

  const builtIn = findBuiltIn(stack);
  const data = builtIn ? levelOfBuiltIn(builtIn, tag) : options.getCapacitorData?.(stack);
  if (data === undefined) return undefined;
  const levels = dataLevels(builtIn ? 'item' : 'code', data);
  const findIgnored: Levels['findIgnored'] = () => findIgnoredEntries(tag, { rules });
  return new SlottedCapacitor({ ...levels, findIgnored }, config);
}

/**
 * A programmatic capacitor, or one with the same level for every key. A machine with an empty
 * slot works at level 0, and one without a slot at level 1.
 */
export function createCapacitor(
  data: CapacitorData | number,
  options: CapacitorOptions = {},
): Capacitor {
  return new SlottedCapacitor(dataLevels('code', data), options.config);
}

function dataLevels(source: 'item' | 'code', data: CapacitorData | number): Levels {
  return {
    source,
    matchAt(keyIndex) {
      const { name } = CAPACITOR_KEYS[keyIndex] as KeyInfo;
      const level = typeof data === 'number' ? data : data.getUnscaledValue(name);
      return { level: toFloat(level), matched: source, entry: undefined };
    },
    ignoredAt: () => undefined,
    findIgnored: () => [],
  };
}
