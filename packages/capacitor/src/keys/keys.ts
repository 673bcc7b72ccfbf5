import { ModspecError, suggestName } from '@modspec/core';
import { GEAR_KEYS } from './gear.js';
import { INVENTORY_PANEL_KEYS } from './inventory-panel.js';
import type { KeyDefinition } from './key-table.js';
import { MACHINE_KEYS } from './machines.js';

type KeyTables = typeof MACHINE_KEYS | typeof INVENTORY_PANEL_KEYS | typeof GEAR_KEYS;

/** The name of one of the 274 keys, such as `enderio:block_sag_mill/use`. */
export type CapacitorKey = KeyTables[number]['name'];

export type KeyInfo = KeyDefinition<CapacitorKey>;

/** A machine or piece of gear that has keys, such as `block_sag_mill`. */
export type KeyOwner = KeyInfo['owner'];

export const CAPACITOR_KEYS: readonly KeyInfo[] = Object.freeze([
  ...MACHINE_KEYS,
  ...INVENTORY_PANEL_KEYS,
  ...GEAR_KEYS,
]);

export const KEY_OWNERS: ReadonlySet<KeyOwner> = new Set(CAPACITOR_KEYS.map((key) => key.owner));

const INDEX_BY_NAME: ReadonlyMap<string, number> = new Map(
  CAPACITOR_KEYS.map((key, index) => [key.name, index]),
);

export function isCapacitorKey(name: string): name is CapacitorKey {
  return INDEX_BY_NAME.has(name);
}

export function isKeyOwner(name: string): name is KeyOwner {
  return KEY_OWNERS.has(name as KeyOwner);
}

/** A key's position in `CAPACITOR_KEYS`. */
export function indexOfKey(name: CapacitorKey): number {
  const index = INDEX_BY_NAME.get(name);
  if (index !== undefined) return index;
  const meant = suggestKey(name);
  const hint = meant && `Did you mean "${meant}"?`;
  throw new ModspecError('bad-key', `"${name}" is no capacitor key.`, { hint });
}

/** @throws ModspecError `bad-key` if JavaScript passes an unknown name. */
export function getKey(name: CapacitorKey): KeyInfo {
  return CAPACITOR_KEYS[indexOfKey(name)] as KeyInfo;
}

export function keysOf(owner: string): KeyInfo[] {
  return CAPACITOR_KEYS.filter((key) => key.owner === owner);
}

/** The key that a wrong name most likely means. */
export function suggestKey(written: string): CapacitorKey | undefined {
  const path = written
    .trim()
    .toLowerCase()
    .replace(/^(enderio|minecraft):/, '');
  const [owner = '', shortName = ''] = path.split('/');
  const siblings = keysOf(owner);
  const byOtherName =
    CAPACITOR_KEYS.find((key) => key.legacyName === path) ??
    siblings.find((key) => key.type === shortName);
  const full = `enderio:${path}`;
  if (isCapacitorKey(full)) return full;
  const candidates = siblings.length > 0 ? siblings : CAPACITOR_KEYS;
  return (
    byOtherName?.name ??
    suggestName(
      full,
      candidates.map((key) => key.name),
    )
  );
}

/** The owner that a wrong name most likely means. */
export function suggestOwner(written: string): KeyOwner | undefined {
  const name = written
    .trim()
    .toLowerCase()
    .replace(/^enderio:/, '');
  const exact = [name, `block_${name}`, `item_${name}`].find(isKeyOwner);
  return exact ?? suggestName(name, KEY_OWNERS) ?? suggestName(`block_${name}`, KEY_OWNERS);
}
