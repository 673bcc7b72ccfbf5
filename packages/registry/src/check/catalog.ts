import { defineDiagnostics } from '@modspec/core';

export const REGISTRY_DIAGNOSTICS = defineDiagnostics({
  'registry/bad-tag-file': {
    severity: 'error',
    summary: 'A tag file lacks "values", or holds an invalid entry.',
    explanation:
      'The game logs an error and skips the whole file, with its good entries. Names allow only lower-case letters, digits, "_", "." and "-", and "/" in the path.',
    fix: 'Write {"values": ["my_mod:ruby", "#forge:gems", {"id": "other:opal", "required": false}]}.',
  },
  'registry/event-never-fires': {
    severity: 'warning',
    summary: 'A mod listens for an event that this version never gives it.',
    explanation:
      'Only 1.12 has preInit, init and postInit. It lacks the setup events, and posts its registry events on the game bus. From `loadMods`.',
    fix: "Load with the mod's own version, or port the listener.",
  },
  'registry/follow-up-failure': {
    severity: 'warning',
    summary: 'A handle was empty after the load had already failed.',
    explanation:
      'When a mod fails in a register event, entries go missing, and Forge also blames every mod that reads one. From `loadMods`.',
    fix: 'Fix the first failure, then load again.',
  },
  'registry/foreign-subscriber': {
    severity: 'warning',
    summary: 'A subscriber class names another mod id.',
    explanation: 'Forge attaches it only if the id is exactly that of its mod. From `loadMods`.',
    fix: 'Correct the id, or leave it out.',
  },
  'registry/ignored-tag-key': {
    severity: 'warning',
    summary: 'A key in a tag file is misspelt, or its value is no boolean.',
    explanation:
      'The game goes on with the default: "replace" is false and "required" is true, whatever was meant.',
    fix: 'Correct the key, and write true or false without quotes.',
  },
  'registry/invalid-json': {
    severity: 'error',
    summary: 'A tag file is no valid JSON.',
    explanation: 'The game logs an error and skips the file. Other files of the tag still count.',
    fix: 'Correct the place that the message names, and save the file as UTF-8.',
  },
  'registry/lenient-json': {
    severity: 'warning',
    summary: 'A tag file holds a comment, single quotes or a bare key.',
    explanation:
      'Minecraft 1.20 reads tag files leniently, but 1.16 and most tools do not. With --minecraft below 1.19 this is registry/invalid-json.',
    fix: 'Write strict JSON.',
  },
  'registry/load-failed': {
    severity: 'error',
    summary: 'The mods do not load.',
    explanation:
      'Forge completes the phase in which the error occurs, then stops. The first of these diagnostics is the cause. From `loadMods`.',
    fix: 'Follow the hint of the first one.',
  },
  'registry/missing-tag-entry': {
    severity: 'warning',
    summary: 'A tag requires a tag or element that is nowhere to be found.',
    explanation:
      'One absent required entry makes the game drop the whole tag, for every mod that adds to it, and every tag that requires it. `modspec check` cannot see what mods make in code, so it only warns.',
    fix: 'Correct the name, or write {"id": "…", "required": false}.',
  },
  'registry/mod-event-on-game-bus': {
    severity: 'warning',
    summary: 'A listener for a lifecycle or register event is on the game bus.',
    explanation:
      'The game bus accepts any listener, but these events go only to the mod bus. A subscriber class is on the game bus unless it says otherwise. From `loadMods`.',
    fix: 'Put the listener on the mod bus.',
  },
  'registry/non-static-subscriber': {
    severity: 'warning',
    summary: 'A method of a subscriber class is not static.',
    explanation: 'Forge attaches the class, not an instance, so it never runs. From `loadMods`.',
    fix: 'Make the method static.',
  },
  'registry/reads-later-registry': {
    severity: 'warning',
    summary: 'A supplier looks into a registry whose event comes later.',
    explanation:
      "It gets nothing, or the registry's default entry. The order of the registries is fixed, and differs between versions. From `loadMods`.",
    fix: 'Keep the handle, and read it when the value is needed.',
  },
  'registry/registered-twice': {
    severity: 'warning',
    summary: 'A mod registers one name twice.',
    explanation:
      'The name is in two registers, or its register is attached twice. In a vanilla registry the load then fails at its very end, and Forge blames nobody. From `loadMods`.',
    fix: 'Keep each name in one register, and attach that once.',
  },
  'registry/registry-not-created': {
    severity: 'warning',
    summary: 'A registry was asked for twice.',
    explanation:
      'Forge silently drops the second request and every later one, also those of other mods. From `loadMods`.',
    fix: 'Ask for each registry once.',
  },
  'registry/swallowed-error': {
    severity: 'warning',
    summary: 'Queued work fails, and Forge 1.16 goes on.',
    explanation: 'The rest of that work is never done, and nothing says so. From `loadMods`.',
    fix: 'Fix the error that the message names.',
  },
  'registry/tag-cycle': {
    severity: 'error',
    summary: 'Tags require each other in a loop.',
    explanation: 'The game drops all of them, and every tag that requires one.',
    fix: 'Remove one of the references.',
  },
  'registry/tag-needs-mod': {
    severity: 'warning',
    summary: 'A tag requires an entry of a mod that may be absent.',
    explanation:
      'Without that mod the game drops the whole tag, for every mod that adds to it. A mod counts as present if the checked files hold its assets, its data or its mods.toml, or a mods.toml requires it.',
    fix: 'Write {"id": "…", "required": false}, or check the pack together with its mods folder.',
  },
  'registry/tag-not-read': {
    severity: 'warning',
    summary: 'The game will not find a tag file.',
    explanation:
      'A tag lies at data/<namespace>/tags/<folder>/<path>.json, all in lower case, at the root of its pack. Before 1.21 the folders blocks, items, fluids, entity_types, game_events and functions end in "s"; from 1.21 on none does.',
    fix: 'Rename or move the file as the hint says.',
  },
  'registry/unattached-register': {
    severity: 'warning',
    summary: 'A register never gets its event.',
    explanation:
      'It is attached to no bus, to the wrong one, or too late. Forge says nothing until something reads a handle. From `loadMods`.',
    fix: "Attach it to the mod bus in the mod's constructor.",
  },
});

export type RegistryCode = keyof typeof REGISTRY_DIAGNOSTICS;
