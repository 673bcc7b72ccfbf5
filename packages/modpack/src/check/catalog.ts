import { defineDiagnostics, type DiagnosticList } from '@modspec/core';

export const MODPACK_DIAGNOSTICS = defineDiagnostics({
  'modpack/bad-default': {
    severity: 'warning',
    summary: "A config key's default fails the key's own check.",
    explanation:
      'Forge writes the default without checking it, finds the file incorrect at the next load, and rewrites it again and again.',
    fix: 'Put the default inside the range, or among the allowed values.',
  },
  'modpack/bad-mcmod-info': {
    severity: 'warning',
    summary: 'An mcmod.info cannot be read.',
    explanation:
      'Forge 1.12 logs the fault and loads the mod without its name and description. It forgives some slips that modspec does not, such as comments.',
    fix: 'Make the file a JSON array with one object for each mod.',
  },
  'modpack/bare-range': {
    severity: 'warning',
    summary: 'A version range without brackets matches every version.',
    explanation:
      'Maven takes 1.5, >=2 and anything else that does not start with [ or ( as a mere preference, so nothing is checked.',
    fix: 'Write [1.5,) for 1.5 or later.',
  },
  'modpack/config-corrected': {
    severity: 'warning',
    summary: 'The game changes a config value on loading.',
    explanation:
      'A value that the mod refuses is replaced, an unknown key is removed and an absent one is added. Then the file is rewritten.',
    fix: 'Write a value that the comment above the key allows.',
  },
  'modpack/cycle': {
    severity: 'error',
    summary: 'Mods ask to load before each other.',
    explanation:
      'BEFORE and AFTER contradict each other, so no load order exists. Forge crashes with an unrelated exception while trying to report it. Whole files are ordered, so two mods in one jar can close a cycle.',
    fix: 'Drop one ordering of the chain, or remove one of its mods.',
  },
  'modpack/discouraged': {
    severity: 'warning',
    summary: 'A mod advises against another that is installed.',
    explanation: 'NeoForge shows a warning screen, and then starts.',
    fix: 'Remove one of the two, or use a version outside the range.',
  },
  'modpack/duplicate-mod': {
    severity: 'error',
    summary: 'A mod id is declared twice.',
    explanation:
      'The loader keeps the newer of two files only if the id is the first of both. Any other repeat stops the game, and on 1.12 every repeat does.',
    fix: 'Remove one of the files.',
  },
  'modpack/empty-range': {
    severity: 'warning',
    summary: 'A dependency accepts no version at all.',
    explanation:
      'An empty versionRange matches nothing, and on Forge so does an absent one. The game stops as soon as the other mod is installed, even if it is optional.',
    fix: 'Write versionRange="[0,)" for any version.',
  },
  'modpack/game-version-prefix': {
    severity: 'warning',
    summary: "A mod's version starts with the version of the game.",
    explanation:
      "Versions are compared as a whole, so 1.20.1-2.5 is below 2.0, and other mods' ranges fail in surprising ways.",
    fix: "Put the game's version last, as in 2.5+1.20.1.",
  },
  'modpack/ignored-dependencies': {
    severity: 'warning',
    summary: 'Dependencies stand under an id that the file does not declare.',
    explanation:
      'The loader reads only [[dependencies.<modId>]] for the mods of the same file, and silently ignores the rest.',
    fix: "Put the mod's own id in the header.",
  },
  'modpack/ignored-mandatory': {
    severity: 'warning',
    summary: 'NeoForge ignores mandatory=false.',
    explanation: 'A dependency without a type is required, whatever mandatory says.',
    fix: 'Write type="optional".',
  },
  'modpack/incompatible': {
    severity: 'error',
    summary: 'A mod is incompatible with another that is installed.',
    explanation: 'NeoForge stops the game if an incompatible mod is present and inside the range.',
    fix: 'Remove one of the two, or use a version outside the range.',
  },
  'modpack/invalid-enum': {
    severity: 'error',
    summary: 'An ordering, side or type is misspelt.',
    explanation:
      "ordering is NONE, BEFORE or AFTER and side is BOTH, CLIENT or SERVER, in capitals. NeoForge's type is required, optional, incompatible or discouraged. The loader rejects the whole file, and the game does not start.",
    fix: 'Write one of those words.',
  },
  'modpack/invalid-mod-id': {
    severity: 'error',
    summary: 'A mod id is not valid.',
    explanation:
      'An id is 2 to 64 lower-case letters, digits and underscores, and starts with a letter. 1.16 also allows hyphens. The loader rejects the whole file, and the game does not start.',
    fix: 'Rename the mod.',
  },
  'modpack/invalid-namespace': {
    severity: 'error',
    summary: 'A namespace is not valid.',
    explanation:
      'A namespace is written like a mod id, but after 1.16 it may also hold dots and hyphens. The loader rejects the whole file, and the game does not start.',
    fix: 'Correct it, or leave it out to use the mod id.',
  },
  'modpack/invalid-range': {
    severity: 'error',
    summary: 'A version range is malformed.',
    explanation:
      'A bracket or comma is missing, the bounds are the same or in the wrong order, or intervals overlap. The loader rejects the whole file, and the game does not start.',
    fix: 'Write [1.2,) for 1.2 or later, [1.2,2) for a span and [1.2] for one version.',
  },
  'modpack/invalid-version': {
    severity: 'error',
    summary: "A mod's version does not start with a digit.",
    explanation:
      'Often the build left a placeholder unfilled. The loader rejects the whole file, and the game does not start.',
    fix: 'Write a version such as 1.0, or have the build expand the file.',
  },
  'modpack/missing-dependency': {
    severity: 'error',
    summary: 'A required mod is not installed.',
    explanation:
      'The game stops with an error screen. Mods bundled inside other jars count as installed. Where modspec sees only part of a pack, this is a warning or a remark.',
    fix: 'Add the mod, or remove the one that needs it.',
  },
  'modpack/missing-dependency-id': {
    severity: 'error',
    summary: 'A dependency has no modId.',
    explanation: 'The loader rejects the whole file, and the game does not start.',
    fix: 'Add the modId of the mod that it means.',
  },
  'modpack/missing-license': {
    severity: 'error',
    summary: 'A mod file names no license.',
    explanation: 'Forge and NeoForge refuse to start with it.',
    fix: 'Add a line such as license="All rights reserved" above the first table.',
  },
  'modpack/missing-loader-version': {
    severity: 'error',
    summary: 'A mod file has no loaderVersion.',
    explanation: 'The loader rejects the whole file, and the game does not start.',
    fix: 'Add a range such as loaderVersion="[47,)" above the first table.',
  },
  'modpack/missing-mandatory': {
    severity: 'error',
    summary: 'A dependency does not say whether it is mandatory.',
    explanation:
      'Forge needs the key; type is for NeoForge alone. The loader rejects the whole file, and the game does not start.',
    fix: 'Add mandatory=true or mandatory=false.',
  },
  'modpack/missing-mod-id': {
    severity: 'error',
    summary: 'A mod has no modId.',
    explanation: 'The loader rejects the whole file, and the game does not start.',
    fix: 'Add a modId below [[mods]].',
  },
  'modpack/missing-mod-loader': {
    severity: 'error',
    summary: 'A mod file has no modLoader.',
    explanation: 'The loader rejects the whole file, and the game does not start.',
    fix: 'Add modLoader="javafml" above the first table.',
  },
  'modpack/missing-mods': {
    severity: 'error',
    summary: 'A mod file declares no mod.',
    explanation: 'The loader rejects the whole file, and the game does not start.',
    fix: 'Add a [[mods]] table with a modId.',
  },
  'modpack/not-a-list': {
    severity: 'error',
    summary: 'Mods or dependencies have single brackets.',
    explanation:
      '[mods] is one table, where the loader needs a list of them. The loader rejects the whole file, and the game does not start.',
    fix: 'Write [[mods]] and [[dependencies.<modId>]].',
  },
  'modpack/not-loaded': {
    severity: 'info',
    summary: 'A file among the mods is not loaded.',
    explanation:
      'The loader reads only files that end in .jar and lie directly in the mods folder, and in them only META-INF/mods.toml or its like. Launchers turn a mod off by renaming it to .jar.disabled.',
    fix: 'If the mod should load, rename or move the file.',
  },
  'modpack/other-loader': {
    severity: 'warning',
    summary: 'A jar is a mod for another loader.',
    explanation:
      'The jar is made for Fabric, Quilt, or another generation of Forge or NeoForge, so its mod does not load.',
    fix: "Use the mod's build for this loader, or say with --loader and --minecraft what the pack is for.",
  },
  'modpack/quoted-boolean': {
    severity: 'error',
    summary: 'A config has a boolean in quotes.',
    explanation:
      '"true" passes Forge\'s check, so it is not corrected, but the game crashes when the mod reads it.',
    fix: 'Remove the quotes.',
  },
  'modpack/superseded-file': {
    severity: 'warning',
    summary: 'Two jars hold the same mod, and one is ignored.',
    explanation:
      'The loader silently keeps the higher version, or the first file if they are equal.',
    fix: 'Delete the ignored jar.',
  },
  'modpack/toml-syntax': {
    severity: 'error',
    summary: 'A mods.toml or config file is no valid TOML.',
    explanation:
      'A repeated key counts too. The loader rejects such a mod file. Forge crashes on such a config, and does not correct it.',
    fix: 'Mend the line. A deleted config is written anew with its defaults.',
  },
  'modpack/unfilled-placeholder': {
    severity: 'info',
    summary: 'A source file holds placeholders that the build fills.',
    explanation: 'modspec checks the rest of the file, and takes these values to be right.',
    fix: 'To check them too, check the built jar.',
  },
  'modpack/unordered-dependency': {
    severity: 'warning',
    summary: 'A required mod may load after the mod that needs it.',
    explanation:
      'Needing a mod does not order it. Without BEFORE or AFTER, the order follows from the hashes of the ids and changes with the pack.',
    fix: 'Add ordering="AFTER" if the mod uses the other while loading, or ordering="NONE" if not.',
  },
  'modpack/wrong-language': {
    severity: 'error',
    summary: 'The loader lacks the language, or the version of it, that a mod needs.',
    explanation:
      "For javafml, loaderVersion must hold Forge's major version, so this mostly means a mod for another version of Minecraft. Other languages come as mods, such as Kotlin for Forge.",
    fix: "Use the build for this version of the game, or add the language's mod.",
  },
  'modpack/wrong-type': {
    severity: 'error',
    summary: 'A value in a mod file has the wrong TOML type.',
    explanation:
      'Common cases are version=1.0 without quotes, and mandatory="true" with them. The loader rejects the whole file, and the game does not start.',
    fix: 'Quote texts and versions, but not booleans.',
  },
  'modpack/wrong-version': {
    severity: 'error',
    summary: 'A mod is installed in a version that another does not accept.',
    explanation: 'The game stops, even if the dependency is optional.',
    fix: 'Change the version of one of the two mods.',
  },
});

export type Code = keyof typeof MODPACK_DIAGNOSTICS;
export type Diagnostics = DiagnosticList<Code>;
