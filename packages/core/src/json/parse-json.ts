import { ModspecError } from '../error.js';
import { getLimit, limitExceeded, type LimitOptions } from '../limits.js';
import { describeEncoding } from '../text/decode.js';
import { SourceText } from '../text/source-text.js';
import { jsonError } from './json-faults.js';
import type { JsonMember, JsonNode } from './node.js';

export interface ParsedJson {
  readonly root: JsonNode;
  /** Where text follows the root. The game's loaders never look at it. */
  readonly trailingOffset: number | undefined;
}

const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?(?![\w.+-])/y;
const KEYWORD = /(?:true|false|null)(?!\w)/iy;
const ESCAPE = /\\(?:u[\da-fA-F]{4}|["'\\/bfnrt\n])/y;
const CONTROL_ESCAPES: Readonly<Record<string, string>> = {
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
};

/**
 * Reads JSON as Gson's strict reader does, which differs from `JSON.parse`: keys keep their
 * order, `TRUE` and `Null` are keywords, and strings may hold raw line breaks and `\'`.
 * @throws ModspecError `invalid-json`, naming the cause and its place.
 */
export function parseJson(source: SourceText | string, options?: LimitOptions): ParsedJson {
  const text = typeof source === 'string' ? new SourceText(source) : source;
  if (text.encoding !== 'utf-8' && text.encoding !== 'code-page') {
    const reason = `The file is saved as ${describeEncoding(text.encoding)}, but read as UTF-8.`;
    const details = { place: text.placeAt(0), hint: 'Save it as UTF-8.' };
    throw new ModspecError('invalid-json', reason, details);
  }
  return new JsonReader(text, getLimit('maxDepth', options)).readRoot();
}

class JsonReader {
  readonly #source: SourceText;
  readonly #text: string;
  readonly #maxDepth: number;
  #offset = 0;

  constructor(source: SourceText, maxDepth: number) {
    this.#source = source;
    this.#text = source.text;
    this.#maxDepth = maxDepth;
  }

  readRoot(): ParsedJson {
    const root = this.#readValue(0);
    return { root, trailingOffset: this.#peek() === undefined ? undefined : this.#offset };
  }

  #readValue(depth: number): JsonNode {
    const next = this.#peek();
    const offset = this.#offset;
    if (next === '"') return { type: 'string', offset, value: this.#readString() };
    if (next === '{' || next === '[') {
      if (depth >= this.#maxDepth) {
        throw limitExceeded('maxDepth', this.#maxDepth, this.#source.placeAt(offset));
      }
      this.#offset++;
      if (next === '[') return { type: 'array', offset, items: this.#readItems(depth + 1) };
      return { type: 'object', offset, members: this.#readMembers(depth + 1) };
    }
    const text = this.#match(NUMBER);
    if (text !== undefined) return { type: 'number', offset, value: Number(text), text };
    const keyword = this.#match(KEYWORD)?.toLowerCase() ?? this.#fail('a value');
    if (keyword === 'null') return { type: 'null', offset };
    return { type: 'boolean', offset, value: keyword === 'true' };
  }

  #readItems(depth: number): JsonNode[] {
    const items: JsonNode[] = [];
    if (this.#skip(']')) return items;
    do items.push(this.#readValue(depth));
    while (this.#skip(','));
    return this.#skip(']') ? items : this.#fail('"," or "]"');
  }

  #readMembers(depth: number): Map<string, JsonMember> {
    const members = new Map<string, JsonMember>();
    if (this.#skip('}')) return members;
    do {
      if (this.#peek() !== '"') this.#fail('a key in double quotes');
      const keyOffset = this.#offset;
      const key = this.#readString();
      if (!this.#skip(':')) this.#fail('":"');
      members.set(key, { keyOffset, value: this.#readValue(depth), replaced: members.get(key) });
    } while (this.#skip(','));
    return this.#skip('}') ? members : this.#fail('"," or "}"');
  }

  #readString(): string {
    const text = this.#text;
    let value = '';
    let runStart = ++this.#offset;
    for (let next = text[runStart]; next !== '"'; next = text[this.#offset]) {
      if (next === undefined) this.#fail('a closing quote');
      if (next === '\\') {
        value += text.slice(runStart, this.#offset) + this.#readEscape();
        runStart = this.#offset;
      } else {
        this.#offset++;
      }
    }
    return value + text.slice(runStart, this.#offset++);
  }

  #readEscape(): string {
    const escape = this.#match(ESCAPE) ?? this.#fail('an escape such as \\n or \\\\');
    const letter = escape.charAt(1);
    if (letter === 'u') return String.fromCharCode(Number.parseInt(escape.slice(2), 16));
    return CONTROL_ESCAPES[letter] ?? letter;
  }

  #match(pattern: RegExp): string | undefined {
    const start = (pattern.lastIndex = this.#offset);
    if (!pattern.test(this.#text)) return undefined;
    this.#offset = pattern.lastIndex;
    return this.#text.slice(start, this.#offset);
  }

  /** Passes white space and gives the next character. */
  #peek(): string | undefined {
    let next = this.#text[this.#offset];
    while (next === ' ' || next === '\n' || next === '\t' || next === '\r') {
      next = this.#text[++this.#offset];
    }
    return next;
  }

  #skip(character: string): boolean {
    if (this.#peek() !== character) return false;
    this.#offset++;
    return true;
  }

  #fail(expected: string): never {
    throw jsonError(this.#source, this.#offset, expected);
  }
}
