import { compareStrings, pickRules } from '@modspec/core';
import { LOADER_RULES, type LoaderOptions } from '../loaders.js';

/** A sub-list is always the last element of its list, so a mark can stand for its start. */
const SUB_LIST = Symbol('sub-list');

/** An integer is a bigint only if a number cannot hold it. */
type Element = number | bigint | string | typeof SUB_LIST;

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
  const elements: Element[] = [];
  const openSubList = (): void => {
    while (isNull(elements.at(-1))) elements.pop();
    elements.push(SUB_LIST);
  };
  let followsValue = false;
  for (const [index, token] of tokens.entries()) {
    const isSeparator = token === '.' || token === '-';
    if (isSeparator) {
      if (!followsValue) elements.push(0);
      if (token === '-') openSubList();
    } else {
      if (followsValue) openSubList();
      elements.push(
        isNumber(token) ? toInteger(token) : toWord(token, isNumber(tokens[index + 1])),
      );
    }
    followsValue = !isSeparator;
  }
  while (isNull(elements.at(-1)) || elements.at(-1) === SUB_LIST) elements.pop();
  return elements;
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
  const { judgesSubListByFirstElement } = pickRules(LOADER_RULES, version, 'The mod loader');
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
      const order = compareElements(element, typeof element === 'string' ? '' : 0);
      if (order !== 0 || (isInSubList && judgesSubListByFirstElement)) return order;
    }
  }
  return 0;
}

function compareElements(left: Element, right: Element): number {
  if (left === right) return 0;
  if (isInteger(left) && isInteger(right)) return left < right ? -1 : 1;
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

function toInteger(digits: string): number | bigint {
  const value = Number(digits);
  return Number.isSafeInteger(value) ? value : BigInt(digits);
}

function isInteger(element: Element): element is number | bigint {
  return typeof element === 'number' || typeof element === 'bigint';
}

/** What a list loses at its end. */
function isNull(element: Element | undefined): boolean {
  return element === 0 || element === '';
}

function isNumber(token = ''): boolean {
  const first = token.charAt(0);
  return first >= '0' && first <= '9';
}
