import {
  getLimit,
  isJavaWhitespace,
  limitExceeded,
  ModspecError,
  SourceText,
  trimJava,
} from '@modspec/core';
import type { LimitOptions, Place } from '@modspec/core';
import { CORRUPTIONS, strayCharacter, type Corruption } from './corruption.js';
import type { ForgeConfig, ForgeProperty, ForgeValue } from './forge-config.js';

interface Category {
  readonly properties: Map<string, ForgeProperty>;
  readonly categories: Map<string, Category>;
}

interface PropertyStart {
  readonly name: string;
  readonly place: Required<Place>;
  readonly category: Category;
}

const STEPS_PER_PART = 10;
const NAME_CHARACTER = /[\p{L}\p{Nd}._-]/u;

/**
 * Reads a `.cfg` file as Forge for Minecraft 1.7.10 does.
 * @throws ModspecError `corrupt-config` where Forge would replace the file with a default one,
 * or `limit-exceeded`.
 */
export function parseForgeConfig(source: SourceText | string, options?: LimitOptions): ForgeConfig {
  const { file, text } = typeof source === 'string' ? new SourceText(source) : source;
  refuseEndlessFile(file, text, getLimit('maxSteps', options));
  const reader = new ConfigReader(file);
  for (const line of text.split(/\r\n?|\n/)) reader.readLine(line);
  return reader.finish();
}

/** Each line and each category is kept in memory, which the size of the file alone does not bound well. */
function refuseEndlessFile(file: string, text: string, maxSteps: number): void {
  const part = /\r\n?|[\n{]/g;
  for (let steps = STEPS_PER_PART; part.test(text); steps += STEPS_PER_PART) {
    if (steps > maxSteps) throw limitExceeded('maxSteps', maxSteps, { file });
  }
}

/** Forge has no grammar: it acts on each punctuation mark, with whatever name came before it. */
class ConfigReader {
  readonly #file: string;
  readonly #topLevel = new Map<string, Category>();
  readonly #openCategories: Category[] = [];
  #list: (PropertyStart & { readonly entries: ForgeValue[] }) | undefined;
  #type: string | undefined;
  #line = '';
  #lineNumber = 0;
  #nameStart = -1;
  #nameEnd = -1;

  constructor(file: string) {
    this.#file = file;
  }

  readLine(line: string): void {
    this.#line = line;
    this.#lineNumber++;
    let first = 0;
    while (first < line.length && isJavaWhitespace(line.charCodeAt(first))) first++;

    const list = this.#list;
    if (!list) {
      if (!line.startsWith('~CONFIG_VERSION', first)) this.#scan(first);
    } else if (line[first] === '>') {
      this.#define(list, { kind: 'list', entries: list.entries });
      this.#list = this.#type = undefined;
      this.#scan(first + 1);
    } else {
      if (line.endsWith('<')) this.#fail(CORRUPTIONS.listInList, line.length - 1);
      const text = trimJava(line);
      list.entries.push({ text, place: this.#placeAt(line.indexOf(text)) });
    }
  }

  finish(): ForgeConfig {
    const list = this.#list;
    return {
      categories: this.#topLevel,
      unclosedList: list && { name: list.name, place: list.place },
    };
  }

  #scan(start: number): void {
    const line = this.#line;
    let isQuoted = false;
    this.#nameStart = -1;
    for (let at = start; at < line.length; at++) {
      const char = line.charAt(at);
      if (char === '"') {
        // A quote opens only before a name.
        isQuoted = this.#nameStart < 0;
      } else if (isQuoted || NAME_CHARACTER.test(char)) {
        if (this.#nameStart < 0) this.#nameStart = at;
        this.#nameEnd = at + 1;
      } else if (!isJavaWhitespace(char.charCodeAt(0))) {
        if (char !== '#') this.#act(char, at);
        if (char === '#' || char === '=') return;
      }
    }
    if (isQuoted) this.#fail(CORRUPTIONS.openQuote, line.lastIndexOf('"'));
  }

  #act(char: string, at: number): void {
    if (char === ':') {
      this.#type = this.#name(at).charAt(0);
      this.#nameStart = -1;
    } else if (char === '{') {
      this.#openCategory(this.#name(at));
    } else if (char === '}') {
      if (!this.#openCategories.pop()) this.#fail(CORRUPTIONS.strayCategoryEnd, at);
    } else if (char === '=') {
      const value = { text: this.#line.slice(at + 1), place: this.#placeAt(at + 1) };
      this.#define(this.#startProperty(at), { kind: 'value', value });
    } else if (char === '<') {
      if (at !== this.#line.length - 1) this.#fail(CORRUPTIONS.textAfterListStart, at + 1);
      this.#list = { ...this.#startProperty(at), entries: [] };
    } else {
      this.#fail(char === '>' ? CORRUPTIONS.strayListEnd : strayCharacter(char), at);
    }
  }

  #openCategory(name: string): void {
    const siblings = this.#openCategories.at(-1)?.categories ?? this.#topLevel;
    const category = siblings.get(name) ?? { properties: new Map(), categories: new Map() };
    siblings.set(name, category);
    this.#openCategories.push(category);
  }

  #startProperty(at: number): PropertyStart {
    const name = this.#name(at);
    const category = this.#openCategories.at(-1);
    if (!category) this.#fail(CORRUPTIONS.noCategory, this.#nameStart);
    return { name, category, place: this.#placeAt(this.#nameStart) };
  }

  #define(
    { name, place, category: { properties } }: PropertyStart,
    content: { kind: 'value'; value: ForgeValue } | { kind: 'list'; entries: ForgeValue[] },
  ): void {
    properties.set(name, { type: this.#type, place, replaced: properties.get(name), ...content });
  }

  #name(before: number): string {
    if (this.#nameStart < 0) this.#fail(CORRUPTIONS.noName, before);
    return this.#line.slice(this.#nameStart, this.#nameEnd);
  }

  #placeAt(offset: number): Required<Place> {
    return { file: this.#file, line: this.#lineNumber, column: offset + 1 };
  }

  #fail([reason, hint]: Corruption, offset: number): never {
    throw new ModspecError('corrupt-config', reason, { place: this.#placeAt(offset), hint });
  }
}
