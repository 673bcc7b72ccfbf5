import type { ConfigType } from '../loading/game.js';

/** The file of one of a mod's three configs. `@modspec/modpack` models what is in it. */
export function configFileName(modId: string, type: ConfigType): string {
  return `${modId}-${type}.toml`;
}

/** Cobweb's check for the elements of a list in a config: a string that is not blank. */
export function stringListValidator(element: unknown): element is string {
  return typeof element === 'string' && element.trim() !== '';
}
