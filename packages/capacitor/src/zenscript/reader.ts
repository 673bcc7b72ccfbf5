import { getLimit, limitExceeded, ModspecError, nbt } from '@modspec/core';
import type { LimitOptions, NbtCompound, NbtTag, SourceText } from '@modspec/core';
import { cast, numberLiteral } from './literals.js';
import { readToken, type Token } from './tokens.js';

export interface ZenValue {
  /** Undefined if any part is only known when the script runs. */
  readonly tag: NbtTag | undefined;
  /** Present for a map literal. */
  readonly entries?: readonly ZenEntry[];
}

export interface ZenEntry {
  /** Undefined if the key is computed. */
  readonly key: string | undefined;
  readonly offset: number;
  readonly value: ZenValue;
}

const COMPUTED: ZenValue = { tag: undefined };
const OPENING = '([{';
const CLOSING = ')]}';

/** Reads ZenScript's data literals, and passes over any other expression. */
export class ZenReader {
  readonly #source: SourceText;
  readonly #maxDepth: number;
  #token: Token;

  constructor(source: SourceText, offset: number, options: LimitOptions) {
    this.#source = source;
    this.#maxDepth = getLimit('maxDepth', options);
    this.#token = readToken(source.text, offset);
  }

  /** Where the next token starts. */
  get offset(): number {
    return this.#token.offset;
  }

  readConstantMap(): NbtCompound {
    const start = this.#token;
    const { tag } = this.#at('{') ? this.#readMap(1) : COMPUTED;
    if (tag?.type === 'compound') return tag;
    return this.#fail(
      start,
      'Expected a map of constants.',
      'Replace variables with their values.',
    );
  }

  /** @throws ModspecError `bad-script` for a literal that ZenScript cannot parse. */
  readValue(depth = 0): ZenValue {
    let value = this.#readPrimary(depth);
    while (this.#token.kind === 'word' && this.#token.text === 'as') {
      this.#next();
      const type = this.#readType();
      value = type === 'IData' ? value : { tag: value.tag && cast(value.tag, type) };
    }
    if (this.#at(`,;${CLOSING}`)) return value;
    this.#skipExpression(',');
    return COMPUTED;
  }

  /** Such as `float`, `int[]` or the map type `float[string]`. */
  #readType(): string {
    const start = this.#token.offset;
    let { end } = this.#next();
    while (this.#skip('[')) {
      this.#skipExpression(']');
      end = this.#next().end;
    }
    return this.#source.text.slice(start, end);
  }

  #readPrimary(depth: number): ZenValue {
    const token = this.#token;
    if (this.#at('{[') && depth >= this.#maxDepth) {
      throw limitExceeded('maxDepth', this.#maxDepth, this.#source.placeAt(token.offset));
    }
    if (this.#at('{')) return this.#readMap(depth + 1);
    if (this.#at('[')) return this.#readList(depth + 1);
    this.#refuseCurlyQuote();
    if (token.kind === 'string') return { tag: nbt.string(this.#next().text) };
    if (token.kind === 'word' && (token.text === 'true' || token.text === 'false')) {
      return { tag: nbt.byte(Number(this.#next().text === 'true')) };
    }
    const sign = this.#skip('-') ? '-' : '';
    if (this.#token.kind !== 'number') return COMPUTED;
    const text = sign + this.#next().text;
    const tag = numberLiteral(text);
    if (tag) return { tag };
    const hint = `Write ${Number.parseFloat(text)} as ${/b$/i.test(text) ? 'byte' : 'float'}.`;
    return this.#fail(token, `${text} is no number in ZenScript.`, hint);
  }

  #readMap(depth: number): ZenValue {
    const entries = this.#readSeparated('}', () => this.#readEntry(depth));
    const known = entries.flatMap(({ key, value: { tag } }) =>
      key !== undefined && tag ? [[key, tag] as const] : [],
    );
    return { tag: known.length === entries.length ? nbt.compound(known) : undefined, entries };
  }

  #readEntry(depth: number): ZenEntry {
    const token = this.#token;
    this.#refuseCurlyQuote();
    const isName = token.kind === 'word' || token.kind === 'string';
    if (isName) this.#next();
    const key = isName && this.#at(':') ? token.text : undefined;
    this.#skipExpression(',:');
    if (!this.#skip(':')) {
      const hint =
        token.kind === 'number' ? 'Write decimals with a point, not a comma.' : undefined;
      this.#fail(token, 'Expected a key and ":".', hint);
    }
    return { key, offset: token.offset, value: this.readValue(depth) };
  }

  #readList(depth: number): ZenValue {
    const tags = this.#readSeparated(']', () => this.readValue(depth).tag);
    return tags.every((tag) => tag !== undefined) ? { tag: nbt.list(tags) } : COMPUTED;
  }

  #readSeparated<Item>(closing: string, readItem: () => Item): Item[] {
    const opening = this.#next();
    const items: Item[] = [];
    while (!this.#at(closing) && this.#token.kind !== 'end') {
      items.push(readItem());
      if (!this.#skip(',')) break;
    }
    if (this.#skip(closing)) return items;
    return this.#fail(opening, `This "${opening.text}" is never closed.`, `Add "${closing}".`);
  }

  /** Moves to the next of these symbols, or of a closing bracket, that is not nested. */
  #skipExpression(stops: string): void {
    for (let open = 0; this.#token.kind !== 'end'; this.#next()) {
      if (open === 0 && this.#at(`${stops};${CLOSING}`)) break;
      if (this.#at(OPENING)) open++;
      if (this.#at(CLOSING)) open--;
    }
  }

  #refuseCurlyQuote(): void {
    if (!this.#at('“”„‘’')) return;
    this.#fail(this.#token, 'Curly quotes are not ZenScript.', 'Use straight quotes (").');
  }

  #at(symbols: string): boolean {
    return this.#token.kind === 'symbol' && symbols.includes(this.#token.text);
  }

  #skip(symbol: string): boolean {
    const isThere = this.#at(symbol);
    if (isThere) this.#next();
    return isThere;
  }

  #next(): Token {
    const token = this.#token;
    this.#token = readToken(this.#source.text, token.end);
    return token;
  }

  #fail(token: Token, reason: string, hint?: string): never {
    throw new ModspecError('bad-script', reason, {
      place: this.#source.placeAt(token.offset),
      hint,
    });
  }
}
