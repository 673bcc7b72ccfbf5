import { formatPlace } from '@modspec/core';
import { isCapacitorKey, suggestKey, type CapacitorKey } from '../keys/keys.js';
import type { GameEnvironment } from './conditions.js';
import { CORE_CONFIG, overrideKey, type CapacitorConfig } from './config.js';
import { StartUpFault, type Diagnostics } from './fault.js';
import type { Entry } from './read-entry.js';

/** The one key that has a value without any XML. */
const PRESET_BY_CODE: CapacitorKey = 'enderio:block_machine_base/no_power';

/** Lays the user files' entries, in reading order, over the core files. */
export function applyEntries(
  entries: readonly Entry[],
  environment: GameEnvironment,
  diagnostics: Diagnostics,
): CapacitorConfig {
  const winners = new Map<CapacitorKey, Entry>();
  for (const entry of entries) {
    if (!isCapacitorKey(entry.name)) {
      checkUnknownKey(entry, environment, diagnostics);
      continue;
    }
    const rival = winners.get(entry.name);
    if (rival) warnOfRival(rival, entry, diagnostics);
    winners.set(entry.name, entry);
  }

  let config = CORE_CONFIG;
  for (const [key, entry] of winners) {
    checkConfigured(key, entry, diagnostics);
    if (!entry.setting || entry.holds === false) continue;
    config = overrideKey(config, key, { ...entry.setting, origin: entry.element.place() });
  }
  return config;
}

function checkUnknownKey(entry: Entry, { mods }: GameEnvironment, diagnostics: Diagnostics): void {
  if (!entry.setting || entry.holds === false) return;
  const place = entry.element.place('key');
  const cause = `"${entry.element.attributes.get('key')}" is no capacitor key`;
  const meant = suggestKey(entry.name);
  const hint = meant
    ? `Did you mean "${meant}"?`
    : 'Remove the entry, or copy a key from the core files.';
  const mayBeAnAddOns = !mods && !meant && !/^(enderio|minecraft):/.test(entry.name);
  if (entry.holds === true && !mayBeAnAddOns) {
    new StartUpFault('bad-key', place, cause, hint).reportTo(diagnostics);
    return;
  }
  const when = entry.holds === true ? 'Unless an add-on brings this key' : 'If the conditions hold';
  const message = `${when}, the game will not start: ${cause} of Ender IO.`;
  diagnostics.add('capacitor/undecided-key', place, { message, hint });
}

function warnOfRival(rival: Entry, entry: Entry, diagnostics: Diagnostics): void {
  const other = rival.element.place();
  diagnostics.add('capacitor/set-in-two-files', entry.element.place(), {
    message: `"${entry.name}" is also set in ${formatPlace(other)}. Which file wins depends on a hash of its path.`,
    hint: 'Set each key in one file only.',
    cause: other.file,
  });
}

/** A user entry displaces the core one even when it is not active itself. */
function checkConfigured(key: CapacitorKey, entry: Entry, diagnostics: Diagnostics): void {
  const place = entry.element.place();
  const cause = whyUnconfigured(key, entry);
  if (cause) {
    const hint = 'To get the core value back, delete the entry or make it a comment.';
    new StartUpFault(
      'unconfigured-key',
      place,
      `"${key}" is left without a value, as ${cause}`,
      hint,
    ).reportTo(diagnostics);
  } else if (entry.holds === 'unknown' && key !== PRESET_BY_CODE) {
    diagnostics.add('capacitor/undecided-condition', place, {
      message: `Unless the conditions hold, the game will not start: "${key}" does not fall back to its core value.`,
      hint: 'Remove the conditions, unless they hold in every copy of the pack.',
      cause: 'condition',
    });
  }
}

function whyUnconfigured(
  key: CapacitorKey,
  { element, setting, holds }: Entry,
): string | undefined {
  if (setting?.scaler === 'INVALID' && holds !== false) return 'its scaler is INVALID';
  if (key === PRESET_BY_CODE) return undefined;
  if (element.name !== 'capacitor')
    return `a <${element.name}> of that name displaces the core entry`;
  if (!setting) return 'a disabled entry still displaces the core one';
  return holds === false
    ? 'an entry whose conditions fail still displaces the core one'
    : undefined;
}
