import { compareStrings } from '@modspec/core';
import { LOADER_RULES, type LoaderOptions } from '../loaders.js';

/** A sub-list is always the last element of its list, so a mark can stand for its start. */
const SUB_LIST = Symbol('sub-list');

type Element = bigint | string | typeof SUB_LIST;

/** A Maven version, flattened: `1.0-beta` is 1, a sub-list mark, beta. */
export type ParsedVersion = readonly Element[];

const TOKEN = /\d+|[.-]|[^\d.-]+/g;
const WORD_RANKS = ['alpha', 'beta', 'milestone', 'rc', 'snapshot', '', 'sp'];
const SYNONYMS: ReadonlyMap<string, string> = new Map(
  Object.entries({ cr: 'rc', ga: '', final: '', release: '' }),
);
const SHORT_BEFORE_DIGIT: ReadonlyMap<string, string> = new Map(
  Object.entries({ a: 'alpha', b: 'beta', m: 'milestone' }),
);

/** Orders two versions as Maven does. Every text is a version. */
export function compareVersions(
  left: string,
  right: string,
  options: LoaderOptions = {},
): -1 | 0 | 1 {
  const order = compareParsed(parseVersion(left), parseVersion(right), options);
  return order === 0 ? 0 : order < 0 ? -1 : 1;
}

export function parseVersion(text: string): ParsedVersion {
  const tokens = text.toLowerCase().match(TOKEN) ?? [];
  let list: Element[] = [];
  const lists = [list];
  for (const [index, token] of tokens.entries()) {
    const followsValue = index > 0 && !isSeparator(tokens[index - 1]);
    if (isSeparator(token)) {
      if (!followsValue) list.push(0n);
      if (token === '-') lists.push((list = []));
    } else {
      if (followsValue) lists.push((list = []));
      list.push(isNumber(token) ? BigInt(token) : toWord(token, isNumber(tokens[index + 1])));
    }
  }
  for (const each of lists) while (each.at(-1) === 0n || each.at(-1) === '') each.pop();
  while (lists.at(-1)?.length === 0) lists.pop();
  return lists.flatMap((each, depth): Element[] => (depth === 0 ? each : [SUB_LIST, ...each]));
}

export function compareParsed(
  left: ParsedVersion,
  right: ParsedVersion,
  { version = '1.20.1' }: LoaderOptions,
): number {
  for (const [index, ours] of left.entries()) {
    const theirs = right[index];
    if (theirs === undefined) break;
    const order = compareElements(ours, theirs);
    if (order !== 0) return order;
  }
  const { judgesSubListByFirstElement } = LOADER_RULES[version];
  return (
    compareWithMissing(left.slice(right.length), judgesSubListByFirstElement) ||
    -compareWithMissing(right.slice(left.length), judgesSubListByFirstElement)
  );
}

function compareWithMissing(rest: ParsedVersion, judgesSubListByFirstElement: boolean): number {
  let isInSubList = false;
  for (const element of rest) {
    if (element === SUB_LIST) {
      isInSubList = true;
    } else {
      const order = compareElements(element, typeof element === 'bigint' ? 0n : '');
      if (order !== 0 || (isInSubList && judgesSubListByFirstElement)) return order;
    }
  }
  return 0;
}

function compareElements(left: Element, right: Element): number {
  if (left === right) return 0;
  if (typeof left === 'bigint' && typeof right === 'bigint') return left < right ? -1 : 1;
  if (typeof left === 'string' && typeof right === 'string') {
    return rankOfWord(left) - rankOfWord(right) || compareStrings(left, right);
  }
  return rankOfKind(left) - rankOfKind(right);
}

function rankOfKind(element: Element): number {
  return typeof element === 'string' ? 0 : element === SUB_LIST ? 1 : 2;
}

function rankOfWord(word: string): number {
  const rank = WORD_RANKS.indexOf(word);
  return rank < 0 ? WORD_RANKS.length : rank;
}

function toWord(token: string, precedesDigit: boolean): string {
  return (
    (precedesDigit ? SHORT_BEFORE_DIGIT.get(token) : undefined) ?? SYNONYMS.get(token) ?? token
  );
}

function isSeparator(token: string | undefined): boolean {
  return token === '.' || token === '-';
}

function isNumber(token = ''): boolean {
  const first = token.charAt(0);
  return first >= '0' && first <= '9';
}
