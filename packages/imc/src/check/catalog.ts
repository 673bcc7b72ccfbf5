import { defineDiagnostics, type DiagnosticList } from '@modspec/core';

export const IMC_DIAGNOSTICS = defineDiagnostics({
  'imc/bad-encoding': {
    severity: 'warning',
    summary: 'The config file is not saved as UTF-8.',
    explanation:
      "Forge's config files are UTF-8. In a legacy code page, characters such as § and é in a message are lost.",
    fix: 'Save the file as UTF-8.',
  },
  'imc/bad-key': {
    severity: 'error',
    summary: "A message's key has a character other than letters and colons.",
    explanation: 'The key is all that comes before the first space. The mod drops the message.',
    fix: 'Write a key such as HEE:Orb:MobAdd, then a space.',
  },
  'imc/bad-text': {
    severity: 'error',
    summary: "The mod cannot parse a message's text.",
    explanation:
      'The text looks like JSON, but is read with the tag syntax of Minecraft 1.7.10. Some valid JSON fails: { } with a space in it, a colon in a name or in a string in a list, and a string that ends in a backslash. The mod drops the message.',
    fix: 'Write compact JSON on one line. In a list, put an index before a string with a colon: [0:"a:b"].',
  },
  'imc/bad-type': {
    severity: 'error',
    summary: 'A field of a message is missing or has the wrong type.',
    explanation:
      'Every field of a message is required, "limit" too. A space before a colon hides the field; 2.0 is no whole number, 1e3 is text, and [] is no array. The mod drops the message.',
    fix: 'Write "name":value, with numbers as plain digits.',
  },
  'imc/bad-value': {
    severity: 'error',
    summary: 'A field of a message is out of range, or names nothing.',
    explanation:
      'Names of loot lists, biomes, items and mobs are case-sensitive. The mod drops the message.',
    fix: 'Use a value that the message allows.',
  },
  'imc/config-reset': {
    severity: 'error',
    summary: 'Forge will replace the config file with a default one.',
    explanation:
      'On any fault in the syntax, even a space after the < that opens a list, Forge renames the file to *.errored and starts afresh. Every setting and message is lost.',
    fix: 'Mend the line before starting the game.',
  },
  'imc/doubtful-id': {
    severity: 'warning',
    summary: 'An id has a form that no item or mob is likely to have.',
    explanation:
      'Wildcards work only in patterns, a damage value is a field of its own, vanilla item ids are in lower case, and mobs have names such as Zombie or ModId.Name. If the id is unknown, the mod drops the message.',
    fix: 'Copy item ids from the tooltips that F3+H turns on.',
  },
  'imc/file-not-read': {
    severity: 'warning',
    summary: 'The mod will not find this file under its name.',
    explanation:
      'It reads config/HardcoreEnderExpansion.cfg. On Linux the capitals matter, and an added .txt matters everywhere.',
    fix: 'Rename the file.',
  },
  'imc/hang': {
    severity: 'error',
    summary: 'A message freezes the game at start-up.',
    explanation:
      "Minecraft's parser loops for ever on a list that starts with a comma, or has two in a row.",
    fix: 'Remove the surplus comma.',
  },
  'imc/ignored-field': {
    severity: 'warning',
    summary: 'A field of a message has no effect.',
    explanation:
      'The mod skips unknown fields in silence. The altar ignores the tag and count of an input and always yields one item, and LootRemove ignores the damage and tag of its pattern.',
    fix: 'Correct the name, or remove the field.',
  },
  'imc/list-not-read': {
    severity: 'error',
    summary: 'Messages are in a place where the mod does not look.',
    explanation:
      'The mod reads only the list S:IMC in the top-level category general, spelt exactly so. Of two such lists the later wins, and a list that is never closed is dropped with all that follows it.',
    fix: 'Keep all messages between one line S:IMC < and one line >, inside general { … }.',
  },
  'imc/no-match': {
    severity: 'warning',
    summary: 'A pattern matches nothing.',
    explanation:
      'Patterns are case-sensitive, and their only wildcards are mod:* and :*. The mod accepts any pattern, and for the Decomposition Table even logs OK.',
    fix: 'Write mod:item, mod:* or :*. To match every damage value, leave "damage" out.',
  },
  'imc/no-space': {
    severity: 'error',
    summary: 'No space follows the key of a message.',
    explanation:
      'A line is cut into key and text at its first space; a tab does not count. The mod drops the message.',
    fix: 'Put a space between the key and the {.',
  },
  'imc/not-a-message': {
    severity: 'error',
    summary: 'The IMC list has a blank line, a comment or the placeholder.',
    explanation:
      'Every line in the list is taken for a message, so the mod logs an error for this one. The other messages still run.',
    fix: 'Remove the line, or move a comment above the list.',
  },
  'imc/old-blacklist': {
    severity: 'info',
    summary: 'The decompositionBlacklist option may miss items.',
    explanation:
      'The option is resolved in PreInit, before mods that load later have registered their items. An entry is mod:name, name or mod:*, optionally with damage values such as /1+2; one of another form is a warning.',
    fix: 'Send HEE:DecompositionTable:Blacklist messages instead.',
  },
  'imc/overflow': {
    severity: 'warning',
    summary: 'A cost or a loot weight is above 32767.',
    explanation:
      'The mod keeps both in 16 bits, so the number wraps around, perhaps to below zero. If the weights of a loot list add up to less than zero, generating the loot throws an exception.',
    fix: 'Write at most 32767.',
  },
  'imc/refused': {
    severity: 'error',
    summary: 'The mod refuses a well-formed message.',
    explanation:
      'A message cannot override a built-in or earlier value, a loot list takes each item once, and the orb spawns no bosses. It is only a warning if the table is already as the message asks.',
    fix: 'Remove the message. To replace loot, send HEE:World:LootRemove first.',
  },
  'imc/reversed-range': {
    severity: 'error',
    summary: 'A range of loot runs from high to low.',
    explanation:
      'The mod accepts it, and the game throws an exception when it generates that loot.',
    fix: 'Write [min,max].',
  },
  'imc/unknown-integration': {
    severity: 'warning',
    summary: 'The mod has no integration with this mod id.',
    explanation:
      'It logs OK for any id, but only NotEnoughItems, Thaumcraft and MineFactoryReloaded mean anything.',
    fix: 'Write one of the three, with its capitals.',
  },
  'imc/unknown-key': {
    severity: 'error',
    summary: 'A message has a key that the mod does not know.',
    explanation: 'The message never runs, and nothing is logged. Keys are case-sensitive.',
    fix: 'Write one of the 14 keys, such as HEE:World:LootAdd.',
  },
  'imc/vanilla-wildcard': {
    severity: 'warning',
    summary: 'The pattern "*" matches only vanilla items.',
    explanation: 'The mod\'s page says that it matches every item, but it means "minecraft:*".',
    fix: 'Write ":*" for every item, or "minecraft:*" to say what it does.',
  },
});

export type ImcCode = keyof typeof IMC_DIAGNOSTICS;
export type Diagnostics = DiagnosticList<ImcCode>;
