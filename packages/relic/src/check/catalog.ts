import { defineDiagnostics, type DiagnosticList } from '@modspec/core';

export const RELIC_DIAGNOSTICS = defineDiagnostics({
  'relic/bad-id': {
    severity: 'error',
    summary: 'An id is missing, or has a character that cannot be synced.',
    explanation:
      'The file name never decides the id. One missing id, or one character outside a-z 0-9 _ : / . -, keeps all pack content of every registry from every client.',
    fix: 'Give the entry an id in lower case, without spaces.',
  },
  'relic/bad-range': {
    severity: 'warning',
    summary: 'Two limits are the wrong way round, or a value lies outside them.',
    explanation:
      'The game accepts any limits. A stat then sticks at one of them, a mod gets worse as its roll gets better, and a range whose maximum is below 1 always gives 0.',
    fix: 'Keep min at or below max, and base between them.',
  },
  'relic/bad-weight': {
    severity: 'warning',
    summary: 'A weight is negative, or weights add up to more than an int holds.',
    explanation:
      'A negative weight takes its share from the entries after it, and can make a pick give nothing. A total above 2147483647 wraps around, so the odds no longer follow the weights.',
    fix: 'Use small weights of 1 or more.',
  },
  'relic/broken': {
    severity: 'error',
    summary: 'A file fails after it was decoded.',
    explanation:
      'Its "loader", "enabled" or "base_data" is of the wrong kind, or a float is not finite. The game names the file in chat at every login.',
    fix: 'Correct the field that the message names.',
  },
  'relic/duplicate-id': {
    severity: 'warning',
    summary: 'Two files at different paths have one id.',
    explanation:
      'Pack order decides only between files of the same path. Between these, the order of a hash map decides; modspec lets the last by name win.',
    fix: 'Give both the same path, or different ids.',
  },
  'relic/flagged': {
    severity: 'warning',
    summary: 'A file differs from what the game made of it.',
    explanation:
      'The library writes each entry back to JSON and compares that with its file. An unknown key, a missing field, a null or a converted value gets the id listed in red at every login. The entry still loads.',
    fix: 'Write every field, with a value of its own kind, and no others.',
  },
  'relic/ignored-text': {
    severity: 'warning',
    summary: 'Part of a file has no effect.',
    explanation:
      'The game reads nothing after the closing brace, of a repeated key only the last value, and no unknown key of a REPLACE_FIELDS patch.',
    fix: 'Write one entry a file, each key once, and only keys that the entry has.',
  },
  'relic/misplaced-field': {
    severity: 'warning',
    summary: 'A field stands at the top of a file, but belongs in an object.',
    explanation:
      'The published examples put a rarity\'s id outside "base_data", and an extra_content stat\'s map_content_id outside "data". The game ignores both. The second is an error, as it breaks every map that places content.',
    fix: 'Move the field into the object that the message names.',
  },
  'relic/missing-field': {
    severity: 'warning',
    summary: 'A field that the entry needs is left out.',
    explanation:
      'A file does not get the defaults of the Java class: a missing weight, max_equipped or max is 0, and a rarity without base_data replaces common. It is an error where rolling, equipping or map generation then fails.',
    fix: 'Add the field.',
  },
  'relic/missing-mods': {
    severity: 'warning',
    summary: 'The packs use ids that are probably defined by mods that were not given.',
    explanation:
      'Mods ship their stats, types, affixes and map contents in their jars. Without those, a mistake cannot be told from an id that a mod defines.',
    fix: 'Add the mod jars, or the mods folder, before the pack.',
  },
  'relic/missing-text': {
    severity: 'warning',
    summary: 'A stat, type or rarity has no text in a language file.',
    explanation:
      'Without an en_us text the tooltip shows the bare key, and no number. A gap in another language is filled in English.',
    fix: 'Add the key to assets/<namespace>/lang/<locale>.json, in a mod or a resource pack.',
  },
  'relic/never-applies': {
    severity: 'warning',
    summary: 'An entry loads, but has no effect in play.',
    explanation:
      'No affix gives the stat, the type drops but its max_equipped lets none count in a map device, or the next rules read the type as another.',
    fix: 'Give the stat an affix, or the type a max_equipped of 1 or more, or another id.',
  },
  'relic/older-format': {
    severity: 'warning',
    summary: 'Files lack a field that a later Library of Exile added.',
    explanation:
      'max_uses came around 2.1.6, and implicit with 2.1.12. Such files are right for an older library. From then on they load, but are listed in red at every login. One warning stands for all such files of a pack.',
    fix: 'Add the field when you update the library.',
  },
  'relic/override-path': {
    severity: 'warning',
    summary: "A file overrides a mod's entry from another path than the mod's own file.",
    explanation:
      'A mod ships each entry at data/library_of_exile/<folder>/<id>.json. A file elsewhere races with that one, and pack order does not decide.',
    fix: "Move the file to the mod's path.",
  },
  'relic/partial-patch': {
    severity: 'warning',
    summary: 'A REPLACE_FIELDS patch loses fields that it does not name.',
    explanation:
      'A patch swaps base_data and data whole. It also needs a live entry, and cannot see a file that it hides; without one, its other fields are 0 or null.',
    fix: 'Write the object, or the entry, in full.',
  },
  'relic/rejected': {
    severity: 'error',
    summary: 'A value cannot be decoded, so the file is skipped.',
    explanation:
      'The file is no object, a field holds the wrong kind of value, or a stat has no known serializer. The game says so only in its log.',
    fix: 'Correct the field that the message names.',
  },
  'relic/too-few-affixes': {
    severity: 'warning',
    summary: 'A type has fewer affixes than a rarity needs.',
    explanation:
      'Under Dungeon Realm 1.1.12 that roll fails and the drop is lost, which is an error with --realm 1.1.12. Under the next rules the relic gets fewer affixes.',
    fix: 'Add affixes for the type, or lower "affixes" in the rarity.',
  },
  'relic/unknown-id': {
    severity: 'warning',
    summary: 'A relic_type, stat or map_content_id names nothing.',
    explanation:
      'The game checks no reference: the affix never rolls, or the stat does nothing. Ids are case-sensitive, and no namespace is implied.',
    fix: 'Copy the "id" from the entry\'s file.',
  },
  'relic/unknown-serializer': {
    severity: 'warning',
    summary: "No mod that was given brings a stat's serializer.",
    explanation:
      'A serializer is known only if some mod registers a stat of that kind from code. Otherwise the game skips the file, and says so only in its log.',
    fix: 'Correct the name, or add the jar of the mod that brings it.',
  },
  'relic/unknown-value': {
    severity: 'warning',
    summary: 'A field that takes one of a few words holds another.',
    explanation:
      'An unknown text_format is grey, and any "enabled" but true is off. An unknown data.type makes the tooltip fail, which is an error.',
    fix: 'Use one of the words that the hint names, in the same case.',
  },
  'relic/unreadable': {
    severity: 'error',
    summary: 'A file is not valid JSON, so it is skipped.',
    explanation:
      'Minecraft allows no comments, trailing commas or single quotes here, and reads only UTF-8. It says so only in its log. The file still hides the same path in lower packs.',
    fix: 'Correct the syntax at the place given.',
  },
  'relic/unseen-file': {
    severity: 'error',
    summary: 'A relic file lies where the game does not look.',
    explanation:
      'The path must be data/<namespace>/library_of_exile_<registry>/<name>.json from the top of the pack, in lower case and without spaces.',
    fix: 'Rename or move the file, or zip the contents of the folder rather than the folder.',
  },
  'relic/zero-weight': {
    severity: 'warning',
    summary: 'Weight 0 does not switch an entry off.',
    explanation:
      'Once only entries of weight 0 are left to pick from, all are equally likely. Where that cannot happen with the present entries, this is only a remark.',
    fix: 'Write "enabled": false to switch an entry off.',
  },
});

export type RelicCode = keyof typeof RELIC_DIAGNOSTICS;
export type RelicDiagnostics = DiagnosticList<RelicCode>;
