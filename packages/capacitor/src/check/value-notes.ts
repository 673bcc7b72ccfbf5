import { INT_MAX, type Finding } from '@modspec/core';
import type { CapacitorConfig } from '../config/config.js';
import { getKey, isCapacitorKey, type CapacitorKey } from '../keys/keys.js';
import type { Capacitor, Resolution } from '../levels/capacitor.js';
import { createCapacitor } from '../levels/read-capacitor.js';
import { printScaler } from '../scalers/scaler-text.js';
import type { CapacitorCode } from './catalog.js';

/** A surprise in the values that an entry leads to. */
export interface ValueNote extends Finding {
  readonly code: CapacitorCode;
  readonly about: Resolution;
}

const SURPRISING_TYPES: ReadonlySet<CapacitorKey> = new Set([
  'enderio:block_enhanced_alloy_smelter/efficiency',
  'enderio:block_stirling_generator/efficiency',
  'enderio:block_combustion_generator/efficiency',
  'enderio:block_combustion_generator/send',
  'enderio:block_enhanced_combustion_generator/send',
]);

/** The first surprise of each sort for each entry of a capacitor. */
export function findValueNotes(capacitor: Capacitor, config: CapacitorConfig): ValueNote[] {
  const notes = new Map<string, ValueNote>();
  for (const value of capacitor.resolveAll()) {
    // Gear takes its level from upgrades.
    if (value.key.startsWith('enderio:item_')) continue;
    const found = [
      noteExtreme(value),
      noteFlat(value, config),
      noteType(value),
      noteIntake(value, capacitor),
    ];
    for (const note of found) {
      const sort = `${note?.code} ${value.entry}`;
      if (note && !notes.has(sort)) notes.set(sort, note);
    }
  }
  return [...notes.values()];
}

function noteExtreme(about: Resolution): ValueNote | undefined {
  const { key, entry, float } = about;
  if (float < 0 && about.level < 0) {
    const message = `${entry} makes ${key} negative.`;
    return { code: 'capacitor/negative-value', about, message, hint: 'Use a level of 0 or more.' };
  }
  if (!(float > INT_MAX)) return undefined;
  const message = `${entry} pushes ${key} past the largest int, so it sticks at ${INT_MAX}.`;
  return { code: 'capacitor/value-saturates', about, message, hint: 'Use a lower level.' };
}

function noteFlat(about: Resolution, config: CapacitorConfig): ValueNote | undefined {
  const { key, entry, level, float } = about;
  const at = (other: number): number =>
    createCapacitor(other, { config }).resolve(key, { enhanced: false }).float;
  const isFlat = level > 1 && at(level - 0.5) === float && at(level + 100) === float;
  // A constant key is no surprise, and an enhanced machine's own level is not the author's doing.
  if (!isFlat || at(1) === float || about.enhanced || !/\/(use|gen|buffer|intake)$/.test(key)) {
    return undefined;
  }
  const scaler = printScaler((config.overrides[key] ?? getKey(key)).scaler);
  const message = `${entry} is past the end of the scaler ${scaler}, so ${key} gains nothing more.`;
  const hint = 'To go further, change the key in a user XML file.';
  return { code: 'capacitor/level-gains-nothing', about, message, hint };
}

function noteType(about: Resolution): ValueNote | undefined {
  if (about.matched !== 'type' || !SURPRISING_TYPES.has(about.key)) return undefined;
  const message = `${about.entry} also sets ${about.key}, which has that type.`;
  const hint = 'To keep it apart, give it an entry under its full name.';
  return { code: 'capacitor/surprising-type', about, message, hint };
}

export function noteIntake(about: Resolution, capacitor: Capacitor): ValueNote | undefined {
  const intakeKey = about.key.replace(/\/use$/, '/intake');
  if (intakeKey === about.key || !isCapacitorKey(intakeKey)) return undefined;
  const intake = capacitor.resolve(intakeKey).int;
  if (about.int <= intake) return undefined;
  const message = `${getKey(about.key).owner} will use ${about.int} per tick but take in only ${intake}, so it cannot keep that pace.`;
  return { code: 'capacitor/intake-below-use', about, message, hint: `Raise ${intakeKey} too.` };
}
