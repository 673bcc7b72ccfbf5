import { existsSync } from 'node:fs';
import { getMember, ModspecError, parseJson, SourceText, type JsonNode } from '@modspec/core';
import { readFileBytes } from '@modspec/core/node';
import { parseRelic, RELIC_NBT_KEY, type Relic, type SavedTextOptions } from '@modspec/relic';

/** The saved text within an item's tag, as `/data get` prints it. */
const IN_ITEM_TAG = new RegExp(
  `${RELIC_NBT_KEY}"?\\s*:\\s*(['"])((?:\\\\.|(?!\\1)[^\\\\])*)\\1`,
  'g',
);
const RELIC_KEYS = ['affixes', 'implicit', 'rar', 'type', 'uses'];
const AFFIX_KEYS = ['id', 'p'];

/**
 * Reads an argument of `--relic`, or the file that it names: saved texts, a list of relics,
 * item tags, or what `relic roll --json` printed.
 */
export function readRelics(
  argument: string,
  options: SavedTextOptions,
  warn: (message: string) => void,
): (Relic | null)[] {
  const isText = /[{[]/.test(argument) && !existsSync(argument);
  const source = isText ? new SourceText(argument, '--relic') : readFile(argument, options);
  const inTags = [...source.text.matchAll(IN_ITEM_TAG)];
  if (inTags.length > 0) {
    return inTags.map(([, , quoted = '']) =>
      parseRelic(quoted.replaceAll(/\\(["'\\])/g, '$1'), options),
    );
  }

  function read(node: JsonNode): (Relic | null)[] {
    if (node.type === 'null') return [null];
    if (node.type === 'array') return node.items.flatMap(read);
    if (getMember(node, 'failure')) return [];
    const inner = getMember(node, 'rolls') ?? getMember(node, 'saved');
    if (inner) return read(inner);
    const place = source.placeAt(node.offset);
    if (node.type !== 'string' && !RELIC_KEYS.some((key) => getMember(node, key))) {
      const hint = 'Write it like {"type":"ring","affixes":[{"id":"lucky","p":40}]}.';
      throw new ModspecError('bad-relic', 'This is no relic.', { place, hint });
    }
    for (const warning of findIgnoredKeys(node, RELIC_KEYS, 'A relic')) warn(warning);
    try {
      return [parseRelic(node.type === 'string' ? node.value : toText(node), options)];
    } catch (error) {
      if (!(error instanceof ModspecError)) throw error;
      throw new ModspecError(error.code, error.reason, { place, hint: error.hint });
    }
  }

  const { root, trailingOffset } = parseJson(source, options);
  if (trailingOffset === undefined) return read(root);
  const details = {
    place: source.placeAt(trailingOffset),
    hint: 'Put several relics in a list: [{…}, {…}].',
  };
  throw new ModspecError('bad-relic', 'Text follows the relic.', details);
}

/** The game ignores an unknown key, so a slip such as "percent" would pass for a roll of 0. */
function findIgnoredKeys(node: JsonNode, known: readonly string[], what: string): string[] {
  if (node.type === 'array')
    return node.items.flatMap((item) => findIgnoredKeys(item, known, what));
  if (node.type !== 'object') return [];
  return [...node.members].flatMap(([key, { value }]) =>
    known.includes(key)
      ? findIgnoredKeys(value, AFFIX_KEYS, 'An affix')
      : `The key "${key}" is ignored. ${what} has only ${known.join(', ')}.`,
  );
}

function readFile(path: string, options: SavedTextOptions): SourceText {
  // The game never reads this file, so any encoding will do, such as PowerShell's UTF-16.
  return new SourceText(new SourceText(readFileBytes(path, options)).text, path);
}

function toText(node: JsonNode): string {
  if (node.type === 'array') return `[${node.items.map(toText).join()}]`;
  if (node.type === 'number') return node.text;
  if (node.type !== 'object') return node.type === 'null' ? 'null' : JSON.stringify(node.value);
  return `{${[...node.members].map(([key, { value }]) => `${JSON.stringify(key)}:${toText(value)}`).join()}}`;
}
