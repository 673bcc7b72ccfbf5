import { didYouMean, nbtAsFloat, printJavaFloat, printSnbt, suggestName } from '@modspec/core';
import type { NbtCompound, NbtTag } from '@modspec/core';
import { toTag } from '../items/stack.js';
import { KEY_TYPES } from '../keys/key-table.js';
import { CAPACITOR_KEYS, keysOf, suggestKey, suggestOwner } from '../keys/keys.js';
import { DIRECT_ENTRIES, entriesOfOwner, type CapacitorRules } from './entry-names.js';
import { LEVEL_LIMIT, validLevel, type Eiocap } from './match-entries.js';

export type IgnoredReason =
  | 'missing-level'
  | 'level-not-float'
  | 'level-out-of-range'
  | 'namespaced-owner'
  | 'unknown-entry'
  | 'entry-not-numeric';

/** Something in `eiocap` that the game passes over without a word. */
export interface IgnoredEntry {
  /** The names that lead to it inside `eiocap`; empty for `eiocap` itself. */
  readonly path: readonly string[];
  readonly reason: IgnoredReason;
  readonly message: string;
  /** What to write instead. */
  readonly hint: string;
}

/** Writes a level in the syntax that the author is using. */
export type LevelWriter = (level: number) => string;

const inSnbt: LevelWriter = (level) => `${printJavaFloat(level)}f`;
const WHOLE_TAG_IGNORED = 'so the game ignores all of eiocap';

/** Says what the game ignores in an item's tag, and so why it may be no capacitor at all. */
export function findIgnoredEntries(
  itemTag: NbtCompound | string,
  { rules = 'game' }: { readonly rules?: CapacitorRules } = {},
): IgnoredEntry[] {
  const eiocap = toTag(itemTag).value.get('eiocap');
  if (!eiocap) return [];
  if (eiocap.type === 'compound') return findIgnoredIn(eiocap.value, rules, inSnbt);
  const message = 'eiocap is not a compound, so the game ignores it.';
  return [{ path: [], reason: 'missing-level', message, hint: 'Write eiocap:{level:1.0f}.' }];
}

export function findIgnoredIn(
  eiocap: Eiocap,
  rules: CapacitorRules,
  write: LevelWriter,
): IgnoredEntry[] {
  const entries = [...eiocap].filter(([name]) => name !== 'level');
  return [
    ...checkLevel(eiocap, write),
    ...entries.flatMap(([name, tag]) =>
      tag.type === 'compound' ? checkOwner(name, tag, rules, write) : checkDirect(name, tag, write),
    ),
  ];
}

function checkLevel(eiocap: Eiocap, write: LevelWriter): IgnoredEntry[] {
  if (validLevel(eiocap) !== undefined) return [];
  const tag = eiocap.get('level');
  if (!tag) {
    const message = `There is no level, ${WHOLE_TAG_IGNORED}.`;
    return [{ path: [], reason: 'missing-level', message, hint: `Add level: ${write(1)}.` }];
  }
  const level = intendedLevel(tag);
  if (level < 0 || level >= LEVEL_LIMIT) {
    const message = `The level ${printJavaFloat(level)} is not from 0 to below 10, ${WHOLE_TAG_IGNORED}.`;
    const hint = `Write level: ${write(level < 0 ? 0 : 9.99)}. Entries for a type or a key have no such limit.`;
    return [{ path: ['level'], reason: 'level-out-of-range', message, hint }];
  }
  const message = `The level has the type ${tag.type}, not float, ${WHOLE_TAG_IGNORED}.`;
  const hint = `Write level: ${write(level)}.`;
  return [{ path: ['level'], reason: 'level-not-float', message, hint }];
}

function checkDirect(name: string, tag: NbtTag, write: LevelWriter): IgnoredEntry[] {
  if (DIRECT_ENTRIES.has(name)) return checkNumeric([name], tag, write);
  const meant = suggestDirect(name);
  const owner = meant === undefined ? suggestOwner(name) : undefined;
  let hint = `Use a key's full name, or a type: ${KEY_TYPES.join(', ')}.`;
  if (meant) hint = `Did you mean "${meant}"?`;
  if (owner)
    hint = `A machine takes a compound of types: ${owner}: {${keysOf(owner)[0]?.type}: ${write(intendedLevel(tag))}}.`;
  const message = `"${name}" is no key or type, so the game ignores it.`;
  return [{ path: [name], reason: 'unknown-entry', message, hint }];
}

function checkOwner(
  name: string,
  tag: NbtCompound,
  rules: CapacitorRules,
  write: LevelWriter,
): IgnoredEntry[] {
  const types = entriesOfOwner(name, 'wiki');
  const owner = suggestOwner(name);
  if (!types || !owner) {
    if (DIRECT_ENTRIES.has(name)) return checkNumeric([name], tag, write);
    const message = `"${name}" is no machine, so the game ignores it.`;
    const hint = owner ? `Did you mean "${owner}"?` : 'Name a machine, such as block_sag_mill.';
    return [{ path: [name], reason: 'unknown-entry', message, hint }];
  }
  const inner = [...tag.value].flatMap(([type, value]): IgnoredEntry[] => {
    if (types.has(type)) return checkNumeric([name, type], value, write);
    const message = `${owner} has no key of the type "${type}", so the game ignores it.`;
    return [{ path: [name, type], reason: 'unknown-entry', message, hint: hintType(owner, type) }];
  });
  if (entriesOfOwner(name, rules)) return inner;
  const message = `The game never matches "${name}", although the wiki writes it so.`;
  const hint = `Write ${owner}, without "enderio:".`;
  return [{ path: [name], reason: 'namespaced-owner', message, hint }, ...inner];
}

function checkNumeric(path: string[], tag: NbtTag, write: LevelWriter): IgnoredEntry[] {
  if (nbtAsFloat(tag) !== undefined) return [];
  const found = tag.type === 'string' ? `the string ${printSnbt(tag)}` : `of the type ${tag.type}`;
  const message = `${path.join('.')} is ${found}, not a number, so the game ignores it.`;
  const hint = `Write ${write(intendedLevel(tag))}.`;
  return [{ path, reason: 'entry-not-numeric', message, hint }];
}

function suggestDirect(name: string): string | undefined {
  if (name.includes('/')) return suggestKey(name);
  const fullType = KEY_TYPES.find((type) => type === `energy_${name.toLowerCase()}`);
  const legacyNames = CAPACITOR_KEYS.map((key) => key.legacyName);
  return fullType ?? suggestName(name, ['level', ...KEY_TYPES, ...legacyNames]);
}

function hintType(owner: string, written: string): string {
  const keys = keysOf(owner);
  const types = new Set(keys.map((key) => key.type));
  const named = keys.find(({ name }) => name === written || name.endsWith(`/${written}`));
  if (named)
    return `The type of ${named.name} is ${named.type}: write that, or the full name directly in eiocap.`;
  if (written === 'speed' && types.has('energy_use'))
    return 'Its pace is its energy_use: write that.';
  return didYouMean(written, types) ?? `Its types are ${[...types].join(', ')}.`;
}

/** The number that a tag of any type seems to stand for. */
function intendedLevel(tag: NbtTag): number {
  const level = tag.type === 'string' ? Number.parseFloat(tag.value) : nbtAsFloat(tag);
  return level === undefined || Number.isNaN(level) ? 1 : level;
}
