import { rulesOf, type Game } from '../game.js';
import { printValue } from '../toml/print-toml.js';
import type { Fields } from './fields.js';

const PLACEHOLDER = /\$\{([^${}]*)\}/g;

/** A mod's version, with the placeholders that the loader itself fills. */
export function readModVersion(
  mod: Fields,
  root: Fields,
  game: Game,
  jarVersion: string | undefined,
): string {
  const rules = rulesOf(game);

  function lookUp(placeholder: string, key: string): string {
    if (key === 'file.jarVersion') return jarVersion ?? rules.noManifestVersion ?? placeholder;
    if (key === 'global.mcVersion') return game.minecraft;
    if (key === `global.${rules.loaderId === 'forge' ? 'forge' : 'neoForge'}Version`)
      return game.loader;
    // What the loader does not know, it replaces with its own name.
    if (!key.startsWith('file.')) return key;
    const property = root.table('properties')?.get(key.slice('file.'.length));
    if (!property) return 'null';
    return property.type === 'string' ? property.value : printValue(property);
  }

  const written = mod.string('version') ?? '1';
  const version = written.replaceAll(PLACEHOLDER, lookUp);
  if (!rules.versionStartsWithDigit || /^\d/.test(version)) return version;
  const hint = /\$\{(?!file\.)/.test(written)
    ? `The build left ${written} unfilled. Have it expand this file.`
    : `Start it with a digit${written.includes('${file.jarVersion}') ? " in the jar's manifest" : ''}, as in 1.0.`;
  const reason = `The version "${version}" does not start with a digit.`;
  return mod.fail('invalid-version', 'version', reason, hint);
}
