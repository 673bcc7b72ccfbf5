import type { ForgeConfig } from '../config/forge-config.js';
import { getOption } from '../config/message-list.js';
import { HEE, splitId } from '../items/ids.js';
import type { Diagnostics } from './catalog.js';

const DAMAGE_VALUES = /^\d+(?:\+\d+)*$/;
const LOADED_IN_TIME = ['minecraft', HEE];

/** Checks the string option that most packs use in place of messages. */
export function checkOldBlacklist(config: ForgeConfig, diagnostics: Diagnostics): void {
  const option = getOption(config, 'decompositionBlacklist');
  if (option?.kind !== 'value') return;
  const { text, place } = option.value;
  let namesOtherMods = false;

  for (const { 0: written, index } of text.matchAll(/[^,\s][^,]*/g)) {
    const entry = written.trimEnd();
    const [id = '', ...damage] = entry.split('/');
    const { mod, name } = splitId(id);
    namesOtherMods ||= !LOADED_IN_TIME.includes(mod);
    const hasStrayWildcard = mod.includes('*') || (name !== '*' && name.includes('*'));
    if (!hasStrayWildcard && damage.every((values) => DAMAGE_VALUES.test(values))) continue;
    diagnostics.add(
      'imc/old-blacklist',
      { ...place, column: place.column + index },
      {
        severity: 'warning',
        message: `The entry ${entry} is not of a form that the mod understands.`,
        hint: 'Write mod:name, name or mod:*, and any damage values as in dye/1+2.',
      },
    );
  }
  if (!namesOtherMods) return;
  diagnostics.add('imc/old-blacklist', option.place, {
    message:
      'This option is resolved in PreInit, so it will miss the items of mods that load later.',
    hint: 'A message has no such limit: HEE:DecompositionTable:Blacklist {"pattern":{"id":"mod:*"}}',
  });
}
