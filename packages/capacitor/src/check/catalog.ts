import { defineDiagnostics } from '@modspec/core';

export const CAPACITOR_DIAGNOSTICS = defineDiagnostics({
  'capacitor/bad-alias': {
    severity: 'error',
    summary: 'An alias lacks its name or its item.',
    explanation: 'Ender IO needs both, and stops the game at start-up without them.',
    fix: 'Write <alias name="…" item="…"/>.',
  },
  'capacitor/bad-config': {
    severity: 'error',
    summary: 'A config condition names no setting.',
    explanation:
      "A <config> needs the section and name of a boolean in Ender IO's own config, even in a disabled entry. Otherwise the game stops at start-up.",
    fix: 'Copy both from EnderIO.cfg.',
  },
  'capacitor/bad-dependency': {
    severity: 'error',
    summary: 'A dependency names nothing, or an invalid id.',
    explanation:
      'A <dependency> needs a mod, item or upgrade. Mod and upgrade ids are lower case and at most 64 characters long. Otherwise the game stops at start-up.',
    fix: 'Write the id as the mod list shows it, in lower case.',
  },
  'capacitor/bad-key': {
    severity: 'error',
    summary: 'An active entry names a key that does not exist.',
    explanation:
      'One unknown key, often left from an older Ender IO, stops the game at start-up, whatever "required" says. Legacy names do not work here, and a key without "enderio:" means "minecraft:".',
    fix: 'Copy the key from the files in config/enderio/recipes.',
  },
  'capacitor/bad-number': {
    severity: 'error',
    summary: 'A base, step or value is no number.',
    explanation:
      'A base is an int, written as digits with an optional sign. A step or value is a float with a decimal point. Anything else stops the game at start-up.',
    fix: 'Write base="60" or value="1.5". For a fractional base, put the fraction in the scaler.',
  },
  'capacitor/bad-scaler': {
    severity: 'error',
    summary: 'A scaler is unknown or incomplete.',
    explanation:
      'Scaler names are in capitals. An <indexed> scaler needs a step above 0 and at least one point. Anything else stops the game at start-up.',
    fix: 'Write a name such as POWER, or points such as idx(1)0:1:1.5.',
  },
  'capacitor/bad-script': {
    severity: 'error',
    summary: 'CraftTweaker cannot parse a capacitor literal.',
    explanation:
      'ZenScript is not SNBT: 4f, 1b, .5 and 4. are no numbers in it. A script that does not parse is skipped whole.',
    fix: 'Write 4 as float, or 4.0f.',
  },
  'capacitor/core-copy-edited': {
    severity: 'info',
    summary: "A copy of a core file differs from Ender IO 5.3's values.",
    explanation:
      'The files directly in config/enderio/recipes are only for reference: the game reads the originals inside the mod. This copy was edited, or comes from another version.',
    fix: 'Put your changes in a file in config/enderio/recipes/user.',
  },
  'capacitor/duplicate': {
    severity: 'error',
    summary: 'One file defines a name twice.',
    explanation:
      'Capacitors, recipes and grinding balls share one name space. Two of one name in a file stop the game at start-up, even if they are disabled or have opposite conditions.',
    fix: 'Remove or rename one.',
  },
  'capacitor/empty-scaler': {
    severity: 'error',
    summary: 'An indexed scaler has a step but no points.',
    explanation:
      'The game accepts idx(1) at start-up, and crashes when a machine first uses the key.',
    fix: 'Add the factors, as in idx(1)0:1:2.',
  },
  'capacitor/entry-not-numeric': {
    severity: 'warning',
    summary: 'An entry of eiocap is not a number.',
    explanation:
      'The game passes over strings and lists in silence. SNBT reads 03, 3e0 and "3" as strings.',
    fix: 'Write 3f in SNBT, or 3 as float in a script.',
  },
  'capacitor/file-not-read': {
    severity: 'warning',
    summary: 'The game does not read a recipe file or script where it lies.',
    explanation:
      'Ender IO reads only the files directly in config/enderio/recipes/user whose names end in lower-case .xml. On Linux the folder names must be lower case too. A script must end in .zs.',
    fix: 'Move or rename the file.',
  },
  'capacitor/intake-below-use': {
    severity: 'info',
    summary: 'A machine uses energy faster than it can take it in.',
    explanation:
      'Most machines have no speed key: their pace is their use. Once the buffer is empty, the intake sets the pace instead.',
    fix: "Raise the machine's intake along with its use.",
  },
  'capacitor/level-gains-nothing': {
    severity: 'info',
    summary: "A level lies beyond the end of its key's scaler.",
    explanation:
      'Indexed scalers are flat above their last point. POWER, which most keys use, ends at level 6.',
    fix: 'To go further, give the key another base or scaler in a user XML file.',
  },
  'capacitor/level-not-float': {
    severity: 'warning',
    summary: 'The level of a capacitor is not a float tag.',
    explanation:
      'With level:2 or level:2.0 the game ignores all of eiocap. A loot capacitor item then acts as level 1, and most other items do not fit the slot.',
    fix: 'Write level:2f in SNBT, or level: 2 as float in a script.',
  },
  'capacitor/level-out-of-range': {
    severity: 'warning',
    summary: 'The level of a capacitor is negative, or 10 or more.',
    explanation:
      'The game ignores all of eiocap. A loot capacitor item then acts as level 1, and most other items do not fit the slot.',
    fix: 'Keep the level below 10. Entries for a type or a key have no such limit.',
  },
  'capacitor/malformed-xml': {
    severity: 'error',
    summary: 'A recipe file is not well-formed XML.',
    explanation:
      'The game stops at start-up. Common causes are an empty file, "--" in a comment, a blank line before the declaration, an undeclared prefix, and an encoding other than the declared one.',
    fix: 'Mend the place shown, and save the file as UTF-8.',
  },
  'capacitor/missing-base': {
    severity: 'error',
    summary: 'An entry has no base.',
    explanation:
      'A user entry replaces the core one whole and inherits nothing. Without a base the game stops at start-up.',
    fix: 'Copy the base from the core file.',
  },
  'capacitor/missing-level': {
    severity: 'warning',
    summary: 'An eiocap has no level.',
    explanation:
      "Without a level the game ignores all of eiocap. The wiki's examples are fragments that leave it out.",
    fix: 'Add level:1f in SNBT, or level: 1 as float in a script.',
  },
  'capacitor/missing-scaler': {
    severity: 'error',
    summary: 'An entry has no scaler.',
    explanation:
      'A user entry replaces the core one whole and inherits nothing. Without a scaler the game stops at start-up.',
    fix: 'Copy the scaler from the core file.',
  },
  'capacitor/namespaced-owner': {
    severity: 'warning',
    summary: 'A machine in eiocap is written with "enderio:" in front.',
    explanation:
      'The wiki shows "enderio:block_vat":{…}, but the game looks machines up without a namespace and never matches that. The full names of keys do have one.',
    fix: 'Write block_vat:{…}.',
  },
  'capacitor/negative-value': {
    severity: 'warning',
    summary: 'An entry gives a machine a negative value.',
    explanation:
      'Only the level itself has a range. Between -1 and 0 an indexed scaler runs on below its first point.',
    fix: 'Use a level of 0 or more.',
  },
  'capacitor/script-encoding': {
    severity: 'error',
    summary: 'A script with a capacitor is saved as UTF-16 or UTF-32.',
    explanation: 'CraftTweaker reads scripts as UTF-8, cannot parse this one, and skips it.',
    fix: 'Save it as UTF-8.',
  },
  'capacitor/set-in-two-files': {
    severity: 'warning',
    summary: 'Two user files set the same key.',
    explanation:
      'The file read last wins without a message, and the order comes from a hash of the path, so it can differ between computers. modspec takes the last by name.',
    fix: 'Set each key in one file only.',
  },
  'capacitor/surprising-type': {
    severity: 'info',
    summary: 'A type also sets a key whose name suggests another.',
    explanation:
      "Some keys have odd types: the enhanced alloy smelter's efficiency is an energy_buffer, the stirling generator's a speed, the combustion generator's an amount, and the generators' send is an energy_intake.",
    fix: 'To keep such a key apart, give it an entry under its full name.',
  },
  'capacitor/unconfigured-key': {
    severity: 'error',
    summary: 'A key is left without a value.',
    explanation:
      'A user entry displaces the core one even when it is disabled or its conditions fail. The key then has no value, and the game stops at start-up. So it does for the scaler INVALID.',
    fix: 'To get the core value back, delete the entry or make it a comment.',
  },
  'capacitor/undecided-condition': {
    severity: 'warning',
    summary: 'The game starts only if a condition holds.',
    explanation:
      'An entry whose condition fails leaves its key without a value, which stops the game. The files do not show which mods, items and settings there are.',
    fix: 'Remove the condition, unless it holds in every copy of the pack.',
  },
  'capacitor/undecided-key': {
    severity: 'warning',
    summary: 'An unknown key may stop the game.',
    explanation:
      'Ender IO has no such key. That is harmless if an add-on brings it or the entry is not active, which the files do not show.',
    fix: 'Correct the key, or guard it with a <dependency> on the add-on.',
  },
  'capacitor/unexpected-attribute': {
    severity: 'error',
    summary: 'An element has an attribute that Ender IO does not know.',
    explanation: 'The game stops at start-up.',
    fix: 'Correct or remove it.',
  },
  'capacitor/unexpected-element': {
    severity: 'error',
    summary: 'An element stands where Ender IO does not expect it.',
    explanation:
      'An unknown element, a second scaler, or a root other than <recipes> stops the game at start-up.',
    fix: 'Correct, move or remove it.',
  },
  'capacitor/unexpected-text': {
    severity: 'error',
    summary: 'Text stands between the elements.',
    explanation:
      'Only white space and comments may. Anything else, such as a // comment, stops the game at start-up.',
    fix: 'Remove it, or make it a comment: <!-- … -->.',
  },
  'capacitor/unknown-entry': {
    severity: 'warning',
    summary: 'An entry of eiocap matches no key.',
    explanation:
      'The game ignores it in silence. Names are case-sensitive, a key needs "enderio:" in front, and inside a machine only types count: energy_use, not use.',
    fix: 'Use the name that the hint suggests. `modspec capacitor` shows which entry decides each value.',
  },
  'capacitor/value-saturates': {
    severity: 'warning',
    summary: 'An entry pushes a value past the largest int.',
    explanation:
      'QUADRATIC and CUBIC are exponential and have no last point. The value sticks at 2147483647.',
    fix: 'Use a lower level.',
  },
});

export type CapacitorCode = keyof typeof CAPACITOR_DIAGNOSTICS;
