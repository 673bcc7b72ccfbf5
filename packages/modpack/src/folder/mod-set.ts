import type { Jar } from './jar.js';

/** Mods that would be loaded into one game. */
export interface ModSet {
  /** The folder, or the one file. */
  readonly name: string;
  /**
   * - `pack`: a mods folder, so that what is not in it is missing.
   * - `jars`: several jars named one by one, which may or may not be all.
   * - `part`: one mod, sources, or the few jars that an exported pack carries itself.
   */
  readonly scope: 'pack' | 'jars' | 'part';
  /** In the order found. Each is followed by those that it bundles. */
  readonly jars: readonly Jar[];
  /** Jars that the loader passes over for their name or place. */
  readonly notLoaded: readonly { readonly file: string; readonly isDisabled: boolean }[];
}

export function baseName(file: string): string {
  return file.slice(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1);
}

/** Whether a file's name suggests that it holds a mod: `Farmers-Delight-1.2.jar`, farmersdelight. */
export function isNamedAfter(file: string, modId: string): boolean {
  const letters = (text: string): string => text.toLowerCase().replaceAll(/[^a-z0-9]/g, '');
  const name = baseName(file).replace(/\.jar(\.\w+)?$/i, '');
  return letters(modId) !== '' && letters(name).startsWith(letters(modId));
}
