import { isJavaWhitespace, nbt, trimJava, type NbtCompound, type NbtTag } from '@modspec/core';
import { closingQuote, isClosing, isOpening, pairBrackets } from './brackets.js';
import type { Fail } from './faults.js';
import { readArrayShape, readScalar } from './scalar.js';

const ARRAY_SHAPE = /^\[[-\d|,\t-\r ]+\]$/;

/**
 * Minecraft 1.7.10's tag syntax. The game cuts the text into ever smaller strings and scans each
 * again; this reads ranges (`start` up to `end`) of one text whose brackets are paired once.
 */
export class TagReader {
  readonly #text: string;
  readonly #fail: Fail;
  readonly #partners: ReadonlyMap<number, number>;

  constructor(text: string, maxDepth: number, fail: Fail) {
    this.#text = text;
    this.#fail = fail;
    this.#partners = pairBrackets(text, maxDepth, fail);
  }

  read(): NbtCompound {
    const end = this.#text.length;
    const first = this.#skipBlank(0, end);
    // The outermost tag may have a name, which is dropped.
    const start = this.#text[first] === '{' ? first : this.#afterColon(first, end, 'noCompound');
    const tag = start === undefined ? undefined : this.#value(start, end);
    return tag?.type === 'compound' ? tag : this.#fail('noCompound', first);
  }

  #value(from: number, to: number): NbtTag {
    const start = this.#skipBlank(from, to);
    const text = trimJava(this.#text.slice(start, to));
    if (!isOpening(text[0])) return readScalar(text);
    if (ARRAY_SHAPE.test(text)) return readArrayShape(text);
    const isCompound = text.startsWith('{');
    const end = start + text.length - 1;
    if (!text.endsWith(isCompound ? '}' : ']')) {
      this.#fail('textAfterBracket', this.#skipBlank(this.#endOfRun(start) + 1, end));
    }
    return isCompound ? this.#compound(start + 1, end) : this.#list(start + 1, end);
  }

  #compound(from: number, end: number): NbtCompound {
    const value = new Map<string, NbtTag>();
    for (let start = from; start < end;) {
      const colon = this.#find(':,{[', start, end);
      if (colon === end || this.#text[colon] !== ':') this.#failForName(start, end);
      const entryEnd = this.#endOfEntry(colon + 1, end);
      const name = trimJava(this.#text.slice(start, colon));
      if (name.includes(':')) this.#fail('colonInName', this.#text.indexOf(':', start));
      value.set(name, this.#value(colon + 1, entryEnd));
      start = entryEnd + 1;
    }
    return { type: 'compound', value };
  }

  #list(from: number, end: number): NbtTag {
    const elements: NbtTag[] = [];
    for (let start = from; start < end;) {
      const entryEnd = this.#endOfEntry(this.#afterListLabel(start, end), end);
      if (entryEnd === start) this.#fail('emptyElement', start);
      const isBracketed = isOpening(this.#text[this.#skipBlank(start, entryEnd)]);
      const valueStart = isBracketed ? start : this.#afterColon(start, entryEnd, 'colonInElement');
      const element = this.#value(valueStart ?? start, entryEnd);
      // The first element sets the list's type, and others are dropped without a word.
      if (element.type === (elements[0] ?? element).type) elements.push(element);
      start = entryEnd + 1;
    }
    return nbt.list(elements);
  }

  /** In a list, a label counts only if a comma comes before the next opening bracket. */
  #afterListLabel(start: number, end: number): number {
    const comma = this.#find(',{[', start, end);
    if (comma === end || this.#text[comma] !== ',') return start;
    const colon = this.#find(':', start, comma);
    return colon === comma ? start : colon + 1;
  }

  /** The offset of the comma that ends an entry, or `end`. */
  #endOfEntry(start: number, end: number): number {
    let first: string | undefined;
    for (let at = start; at < end; at = this.#endOfRun(at) + 1) {
      const char = this.#text.charAt(at);
      if (char === ',') return at;
      // Both happen only in a value such as {…}{…}, whose ends do not belong together.
      if (isClosing(char)) this.#fail('textAfterBracket', at + 1);
      if (isOpening(char) && this.#endOfRun(at) >= end) this.#fail('textAfterBracket', at);
      if (isJavaWhitespace(char.charCodeAt(0))) continue;
      first ??= char;
      if (first === '"' && char !== '"') this.#fail('textAfterString', at);
    }
    return end;
  }

  /** A cut at a colon between quotes or brackets leaves an unbalanced value, which is a fault. */
  #afterColon(start: number, end: number, fault: Parameters<Fail>[0]): number | undefined {
    let colon = start;
    while (colon < end && this.#text[colon] !== ':') colon++;
    if (colon === end) return undefined;
    let at = start;
    while (at < colon) at = this.#endOfRun(at) + 1;
    return at === colon ? colon + 1 : this.#fail(fault, fault === 'noCompound' ? start : colon);
  }

  /** The first of some characters outside quotes and brackets, or `end`. */
  #find(chars: string, start: number, end: number): number {
    let at = start;
    while (at < end && !chars.includes(this.#text.charAt(at))) at = this.#endOfRun(at) + 1;
    return Math.min(at, end);
  }

  /** The last offset of the string, bracket pair or single character that starts here. */
  #endOfRun(at: number): number {
    const char = this.#text[at];
    if (char === '"') return closingQuote(this.#text, at);
    return isOpening(char) ? (this.#partners.get(at) ?? at) : at;
  }

  #skipBlank(start: number, end: number): number {
    let at = start;
    while (at < end && this.#text.charAt(at) <= ' ') at++;
    return at;
  }

  #failForName(start: number, end: number): never {
    const first = this.#skipBlank(start, end);
    if (first === end) this.#fail('blankEntry', start);
    const isInNumber = /^\d,\d$/.test(this.#text.substring(start - 2, start + 1));
    return isInNumber ? this.#fail('decimalComma', start - 1) : this.#fail('noName', first);
  }
}
