import { compareStrings, ModspecError } from '@modspec/core';
import { rulesOf, type VersionOptions } from '../versions/rules.js';

/** A name, parsed or as text. */
export type Name = ResourceLocation | string;

export const MINECRAFT = 'minecraft';
const NOT_IN_NAMESPACE = /[^a-z0-9_.-]/u;
const NOT_IN_PATH = /[^a-z0-9_./-]/u;

/** The name of anything in the game: `namespace:path`. */
export class ResourceLocation {
  readonly namespace: string;
  readonly path: string;
  readonly #text: string;

  /** @throws ModspecError `invalid-name` */
  constructor(namespace: string, path: string, options?: VersionOptions) {
    const isChecked = rulesOf(options).checksNames;
    this.namespace = isChecked ? namespace : namespace.toLowerCase();
    this.path = isChecked ? path : path.toLowerCase();
    // `join` gives a flat string, which a Map compares faster than the rope that `+` gives.
    this.#text = [this.namespace, this.path].join(':');
    const stranger = isChecked && (NOT_IN_NAMESPACE.exec(namespace) ?? NOT_IN_PATH.exec(path));
    if (stranger) throw invalidName(namespace, path, stranger[0]);
  }

  /**
   * Splits at the first colon. Without a namespace, the name is Minecraft's.
   * @throws ModspecError `invalid-name`
   */
  static parse(name: Name, options?: VersionOptions): ResourceLocation {
    if (typeof name !== 'string') return name;
    const colon = name.indexOf(':');
    const namespace = colon > 0 ? name.slice(0, colon) : MINECRAFT;
    return new ResourceLocation(namespace, name.slice(colon + 1), options);
  }

  /** As `parse`, but an invalid name gives undefined. */
  static tryParse(name: Name, options?: VersionOptions): ResourceLocation | undefined {
    try {
      return ResourceLocation.parse(name, options);
    } catch (error) {
      if (error instanceof ModspecError && error.code === 'invalid-name') return undefined;
      throw error;
    }
  }

  /** Minecraft's order: by path, then by namespace. */
  compareTo(other: ResourceLocation): number {
    return compareStrings(this.path, other.path) || compareStrings(this.namespace, other.namespace);
  }

  /** Forge's order: by namespace, then by path. */
  compareNamespaced(other: ResourceLocation): number {
    return compareStrings(this.namespace, other.namespace) || compareStrings(this.path, other.path);
  }

  equals(other: ResourceLocation): boolean {
    return this.#text === other.#text;
  }

  toString(): string {
    return this.#text;
  }

  toJSON(): string {
    return this.#text;
  }
}

/** A name that a mod registers as a string splits at the last colon, and defaults to the mod. */
export function nameGivenBy(mod: string, name: Name, options?: VersionOptions): ResourceLocation {
  if (typeof name !== 'string') return name;
  const colon = name.lastIndexOf(':');
  const namespace = colon > 0 ? name.slice(0, colon).toLowerCase() : mod;
  return new ResourceLocation(namespace, name.slice(colon + 1), options);
}

function invalidName(namespace: string, path: string, character: string): ModspecError {
  const text = `${namespace}:${path}`;
  const isOnlyCase =
    !NOT_IN_NAMESPACE.test(namespace.toLowerCase()) && !NOT_IN_PATH.test(path.toLowerCase());
  const hint = isOnlyCase
    ? `Write it in lower case: ${text.toLowerCase()}.`
    : 'Use only a-z, 0-9, "_", "." and "-", one ":", and "/" in the path.';
  const reason = `${JSON.stringify(text)} is no valid name: it holds ${JSON.stringify(character)}.`;
  return new ModspecError('invalid-name', reason, { hint });
}
