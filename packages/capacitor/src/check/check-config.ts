import { overrideKey, type CapacitorConfig } from '../config/config.js';
import type { Diagnostics } from '../config/fault.js';
import { CAPACITOR_KEYS } from '../keys/keys.js';
import { createCapacitor } from '../levels/read-capacitor.js';
import { noteIntake } from './value-notes.js';

/** Reports what goes wrong only once the game runs, and gives the configuration without it. */
export function checkLoadedConfig(
  loaded: CapacitorConfig,
  diagnostics: Diagnostics,
): CapacitorConfig {
  let config = loaded;
  for (const key of CAPACITOR_KEYS) {
    const { scaler, origin } = loaded.overrides[key.name] ?? {};
    if (!origin || typeof scaler !== 'object' || scaler.points.length > 0) continue;
    diagnostics.add('capacitor/empty-scaler', origin, {
      message: `The game will crash when it first uses "${key.name}": its scaler has no points.`,
      hint: 'Add the factors, as in idx(1)0:1:2.',
    });
    config = overrideKey(config, key.name, { scaler: key.scaler });
  }

  const basic = createCapacitor(1, { config });
  for (const value of basic.resolveAll()) {
    const origin = config.overrides[value.key]?.origin;
    const note = origin && noteIntake(value, basic);
    if (note) diagnostics.add(note.code, origin, { ...note, cause: note.code });
  }
  return config;
}
