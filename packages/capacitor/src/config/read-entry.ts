import { INT_MAX, INT_MIN, parseJavaInt } from '@modspec/core';
import type { KeySetting } from '../keys/key-table.js';
import type { Scaler } from '../scalers/scaler.js';
import { allHold, CONDITION_ELEMENTS, readCondition } from './conditions.js';
import type { GameEnvironment, Truth } from './conditions.js';
import { StartUpFault } from './fault.js';
import { readScalerElement, readScalerText, SCALER_ELEMENTS } from './read-scaler.js';
import { expectAttributes, flag, trimmed, unexpectedChild } from './shape.js';
import type { Element } from './xml.js';

/** A `capacitor`, `recipe` or `grindingball`. They share one name space. */
export interface Entry {
  readonly name: string;
  readonly element: Element;
  /** Present for a `capacitor` that is not disabled. */
  readonly setting?: KeySetting;
  /** Whether its conditions hold. */
  readonly holds: Truth;
}

const UNNAMED = 'unnamed recipe';

export function readRecipe(element: Element): Entry {
  return { name: trimmed(element, 'name') ?? UNNAMED, element, holds: true };
}

export function readAlias(element: Element, environment: GameEnvironment): void {
  expectAttributes(element, ['name', 'item']);
  for (const child of element.children) {
    if (!CONDITION_ELEMENTS.includes(child.name))
      throw unexpectedChild(element, child, CONDITION_ELEMENTS);
    readCondition(child, environment);
  }
  const missing = ['name', 'item'].find((attribute) => !trimmed(element, attribute));
  if (!missing) return;
  const hint = 'An alias needs both a name and an item.';
  throw new StartUpFault('bad-alias', element.place(), `the alias has no ${missing}`, hint);
}

export function readCapacitorEntry(element: Element, environment: GameEnvironment): Entry {
  expectAttributes(element, ['key', 'base', 'scaler', 'disabled', 'required']);
  const base = readBase(element);
  const { scaler, holds } = readScalerAndConditions(element, environment);
  const key = element.attributes.get('key')?.toLowerCase();
  const name = key === undefined || key.includes(':') ? key : `minecraft:${key}`;
  if (flag(element, 'disabled')) return { name: name ?? UNNAMED, element, holds };

  const hint = 'An entry replaces the core one whole, so it needs key, base and scaler.';
  const place = element.place();
  if (!scaler) throw new StartUpFault('missing-scaler', place, 'the entry has no scaler', hint);
  // Ender IO uses the lowest int to mean that no base was given.
  if (base === INT_MIN)
    throw new StartUpFault('missing-base', place, 'the entry has no base', hint);
  if (name === undefined) throw new StartUpFault('bad-key', place, 'the entry has no key', hint);
  return { name, element, setting: { base, scaler }, holds };
}

function readScalerAndConditions(
  element: Element,
  environment: GameEnvironment,
): { scaler: Scaler | undefined; holds: Truth } {
  let scaler = element.attributes.has('scaler') ? readScalerText(element, 'scaler') : undefined;
  const conditions: Truth[] = [];
  for (const child of element.children) {
    if (CONDITION_ELEMENTS.includes(child.name)) {
      conditions.push(readCondition(child, environment));
    } else if (!SCALER_ELEMENTS.includes(child.name)) {
      throw unexpectedChild(element, child, [...SCALER_ELEMENTS, ...CONDITION_ELEMENTS]);
    } else if (scaler) {
      const cause = 'the entry has a second scaler';
      throw new StartUpFault('unexpected-element', child.place(), cause, 'Keep only one.');
    } else {
      scaler = readScalerElement(child);
    }
  }
  return { scaler, holds: allHold(conditions) };
}

function readBase(element: Element): number {
  const text = element.attributes.get('base');
  const base = text === undefined ? INT_MIN : parseJavaInt(text);
  if (base !== undefined) return base;
  const hint = `Write digits only, up to ${INT_MAX}: no spaces, separators or decimals. Fractions belong in the scaler.`;
  throw new StartUpFault('bad-number', element.place('base'), `the base "${text}" is no int`, hint);
}
