import type { NbtCompound } from '@modspec/core';
import type { Levels } from './capacitor.js';
import { WIKI_OWNER_PREFIX, type CapacitorRules } from './entry-names.js';
import { findIgnoredEntries, type IgnoredEntry } from './ignored-entries.js';
import { matchEntries, type Eiocap, type Match } from './match-entries.js';

/** The levels that a valid `eiocap` gives. */
export class NbtLevels implements Levels {
  readonly source = 'nbt';
  readonly #tag: NbtCompound;
  readonly #rules: CapacitorRules;
  readonly #fallback: Match;
  readonly #matches: readonly (Match | undefined)[];
  /** What the wiki promises, where that differs from what the game does. */
  readonly #promised: readonly (Match | undefined)[] | undefined;
  #ignored: readonly IgnoredEntry[] | undefined;

  constructor(tag: NbtCompound, eiocap: Eiocap, level: number, rules: CapacitorRules) {
    this.#tag = tag;
    this.#rules = rules;
    this.#fallback = { level, matched: 'level', entry: 'level' };
    this.#matches = matchEntries(eiocap, rules);
    if (rules === 'game' && hasWikiOwner(eiocap)) this.#promised = matchEntries(eiocap, 'wiki');
  }

  matchAt(keyIndex: number): Match {
    return this.#matches[keyIndex] ?? this.#fallback;
  }

  ignoredAt(keyIndex: number): IgnoredEntry | undefined {
    const promised = this.#promised?.[keyIndex]?.entry;
    if (promised === undefined) return undefined;
    return this.findIgnored().find(
      ({ reason, path }) => reason === 'namespaced-owner' && promised.startsWith(`${path[0]}.`),
    );
  }

  findIgnored(): readonly IgnoredEntry[] {
    return (this.#ignored ??= findIgnoredEntries(this.#tag, { rules: this.#rules }));
  }
}

function hasWikiOwner(eiocap: Eiocap): boolean {
  for (const [name, tag] of eiocap) {
    if (tag.type === 'compound' && name.startsWith(WIKI_OWNER_PREFIX)) return true;
  }
  return false;
}
