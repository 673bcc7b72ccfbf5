import {
  jsonAsText,
  ModspecError,
  parseJavaFloat,
  parseJson,
  trimJava,
  type LimitOptions,
} from '@modspec/core';
import { rulesOf, type RealmRules, type RelicVersion } from '../database/versions.js';
import type { JsonField, JsonForm } from '../json/form.js';
import { gson, refuse } from '../json/gson.js';
import { createRelic, type Relic, type RolledAffix } from './relic.js';

/** The string tag of an item's NBT that holds the saved text. */
export const RELIC_NBT_KEY = 'dungeon_realm_relic';

export interface SavedTextOptions extends LimitOptions {
  readonly version?: RelicVersion;
}

/** Items are read from a stream, where Gson refuses what it would cut or wrap in a pack's file. */
function exactInt(absent: number): JsonField<number> {
  return {
    read(node, path) {
      if (!node || node.type === 'null') return absent;
      const text = jsonAsText(node) ?? '';
      const isNumber = parseJavaFloat(text) !== undefined;
      const value = isNumber ? Number(trimJava(text).replace(/[fd]$/i, '')) : NaN;
      return (value | 0) === value ? value | 0 : refuse(node, path, 'a whole number');
    },
    write: (value) => value,
  };
}

function notNull<Value>(field: JsonField<Value | null>, absent: Value): JsonField<Value> {
  return {
    read: (node, path) => (node ? (field.read(node, path) ?? refuse(node, path, 'set')) : absent),
    write: (value, path) => field.write(value, path),
  };
}

const IGNORED: JsonField<null> = { read: () => null, write: () => null };
const AFFIX = gson.nested(gson.object<RolledAffix>({ id: gson.text(), p: exactInt(0) }));

function savedForm({ hasImplicits }: RealmRules): JsonForm<Relic> {
  const defaults = createRelic();
  return gson.object<Relic>({
    affixes: notNull(gson.list(notNull(AFFIX, { id: null, p: 0 })), defaults.affixes),
    implicit: hasImplicits ? AFFIX : IGNORED,
    rar: gson.text(defaults.rar),
    type: gson.text(defaults.type),
    uses: exactInt(defaults.uses),
  });
}

/** The text that the game keeps in an item, under `RELIC_NBT_KEY`. */
export function printRelic(relic: Relic, { version }: SavedTextOptions = {}): string {
  // Gson escapes what would be unsafe in HTML.
  return JSON.stringify(savedForm(rulesOf(version)).write(relic)).replaceAll(
    /[<>&='\u2028\u2029]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/**
 * Reads an item's saved text.
 * @throws ModspecError `bad-relic`, where the game sees an item without data.
 */
export function parseRelic(text: string, options: SavedTextOptions = {}): Relic {
  const rules = rulesOf(options.version);
  try {
    const { root, trailingOffset } = parseJson(text, options);
    if (trailingOffset !== undefined) throw new ModspecError('bad-value', 'Text follows its end.');
    if (root.type !== 'object') throw new ModspecError('bad-value', 'It is no JSON object.');
    return asRead(savedForm(rules).read(root), rules);
  } catch (cause) {
    if (!(cause instanceof ModspecError) || cause.code === 'limit-exceeded') throw cause;
    const reason = `The relic's saved text is unreadable. ${cause.reason}`;
    throw new ModspecError('bad-relic', reason, { hint: cause.hint, cause });
  }
}

/** A relic as it comes back from its item. */
export function asRead(relic: Relic, { retiredTypes, hasImplicits }: RealmRules): Relic {
  const type = retiredTypes.get(relic.type) ?? relic.type;
  const implicit = hasImplicits ? relic.implicit : null;
  return type === relic.type && implicit === relic.implicit ? relic : { ...relic, type, implicit };
}
