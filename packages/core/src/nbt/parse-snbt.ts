import { isJavaWhitespace } from '../java/strings.js';
import { getLimit, limitExceeded, type LimitOptions } from '../limits.js';
import { SourceText } from '../text/source-text.js';
import { endOfBareWord, typeBareWord } from './bare-word.js';
import { snbtError, type SnbtFault } from './snbt-faults.js';
import type { NbtCompound, NbtTag, NbtType } from './tag.js';

export interface SnbtOptions extends LimitOptions {
  /** The name that errors give. */
  readonly file?: string;
}

const END = -1;
const QUOTE = 0x22;
const COMMA = 0x2c;
const COLON = 0x3a;
const OPEN_BRACKET = 0x5b;
const BACKSLASH = 0x5c;
const CLOSE_BRACKET = 0x5d;
const OPEN_BRACE = 0x7b;
const CLOSE_BRACE = 0x7d;

const ARRAY_ELEMENTS = new Map<string | undefined, 'byte' | 'int' | 'long'>([
  ['B', 'byte'],
  ['I', 'int'],
  ['L', 'long'],
]);

/**
 * Reads SNBT as Minecraft 1.12.2 does.
 * @throws ModspecError for the first fault from the left, with its place.
 */
export function parseSnbt(text: string, options?: SnbtOptions): NbtCompound {
  return new SnbtReader(text, options).readRoot();
}

class SnbtReader {
  readonly #text: string;
  readonly #file: string;
  readonly #maxDepth: number;
  #offset = 0;

  constructor(text: string, options: SnbtOptions | undefined) {
    this.#text = text;
    this.#file = options?.file ?? '<snbt>';
    this.#maxDepth = getLimit('maxDepth', options);
  }

  readRoot(): NbtCompound {
    if (this.#peek() !== OPEN_BRACE) this.#fail('expected-compound');
    const root = this.#readCompound(1);
    if (this.#peek() !== END) this.#fail('trailing-data');
    return root;
  }

  #readValue(depth: number): NbtTag {
    const next = this.#peek();
    if (next === QUOTE) return { type: 'string', value: this.#readQuoted() };
    if (next === OPEN_BRACE || next === OPEN_BRACKET) {
      if (depth >= this.#maxDepth) {
        const place = new SourceText(this.#text, this.#file).placeAt(this.#offset);
        throw limitExceeded('maxDepth', this.#maxDepth, place);
      }
      return next === OPEN_BRACE ? this.#readCompound(depth + 1) : this.#readSequence(depth + 1);
    }
    return typeBareWord(this.#readWord() || this.#fail('expected-value'));
  }

  #readCompound(depth: number): NbtCompound {
    const entries = new Map<string, NbtTag>();
    this.#offset++;
    if (this.#peek() === END) this.#fail('unclosed-compound');
    while (this.#peek() !== CLOSE_BRACE) {
      const key = this.#peek() === QUOTE ? this.#readQuoted() : this.#readWord();
      if (key === '') this.#fail('expected-key');
      if (!this.#skip(COLON)) this.#fail('expected-colon');
      entries.set(key, this.#readValue(depth));
      if (!this.#skip(COMMA)) break;
    }
    if (!this.#skip(CLOSE_BRACE)) this.#fail('unclosed-compound');
    return { type: 'compound', value: entries };
  }

  #readSequence(depth: number): NbtTag {
    const letterAt = ++this.#offset;
    const letter = this.#text[letterAt];
    if (letter === '"' || this.#text[letterAt + 1] !== ';') {
      return { type: 'list', value: this.#readElements(depth, undefined) };
    }
    this.#offset += 2;
    if (this.#peek() === END) this.#fail('expected-value');
    const type = ARRAY_ELEMENTS.get(letter) ?? this.#fail('invalid-array-type', letterAt);
    const value = this.#readElements(depth, type).map((element) => element.value);
    return { type: `${type}Array`, value } as NbtTag;
  }

  #readElements(depth: number, requiredType: NbtType | undefined): NbtTag[] {
    const elements: NbtTag[] = [];
    let type = requiredType;
    while (this.#peek() !== CLOSE_BRACKET) {
      const start = this.#offset;
      const element = this.#readValue(depth);
      type ??= element.type;
      if (element.type !== type) this.#fail('mixed-types', start);
      elements.push(element);
      if (!this.#skip(COMMA)) break;
    }
    if (!this.#skip(CLOSE_BRACKET)) this.#fail('unclosed-list');
    return elements;
  }

  #readWord(): string {
    const start = this.#offset;
    this.#offset = endOfBareWord(this.#text, start);
    return this.#text.slice(start, this.#offset);
  }

  #readQuoted(): string {
    const text = this.#text;
    let value = '';
    let runStart = this.#offset + 1;
    for (let offset = runStart; offset < text.length; offset++) {
      const code = text.charCodeAt(offset);
      if (code === QUOTE) {
        this.#offset = offset + 1;
        return value + text.slice(runStart, offset);
      }
      if (code !== BACKSLASH || offset + 1 === text.length) continue;
      const escaped = text.charCodeAt(offset + 1);
      if (escaped !== QUOTE && escaped !== BACKSLASH) this.#fail('invalid-escape', offset);
      value += text.slice(runStart, offset);
      runStart = ++offset;
    }
    return this.#fail('unterminated-string');
  }

  /** Passes white space and gives the next character's code. */
  #peek(): number {
    const text = this.#text;
    for (; this.#offset < text.length; this.#offset++) {
      const code = text.charCodeAt(this.#offset);
      if (!isJavaWhitespace(code)) return code;
    }
    return END;
  }

  #skip(code: number): boolean {
    if (this.#peek() !== code) return false;
    this.#offset++;
    return true;
  }

  #fail(code: SnbtFault, offset = this.#offset): never {
    throw snbtError(code, this.#text, offset, this.#file);
  }
}
