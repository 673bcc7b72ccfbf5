import { printJavaDouble, printJavaFloat } from '../java/print-number.js';
import { compareStrings } from '../java/strings.js';
import { endOfBareWord } from './bare-word.js';
import type { NbtTag } from './tag.js';

/** Prints a tag as Minecraft 1.12.2 does with debug logging on, which sorts the keys. */
export function printSnbt(tag: NbtTag): string {
  switch (tag.type) {
    case 'byte':
      return `${tag.value}b`;
    case 'short':
      return `${tag.value}s`;
    case 'int':
      return `${tag.value}`;
    case 'long':
      return `${tag.value}L`;
    case 'float':
      return `${printJavaFloat(tag.value)}f`;
    case 'double':
      return `${printJavaDouble(tag.value)}d`;
    case 'string':
      return quote(tag.value);
    case 'list':
      return `[${tag.value.map(printSnbt).join(',')}]`;
    case 'byteArray':
      return `[B;${tag.value.map((byte) => `${byte}B`).join(',')}]`;
    case 'intArray':
      return `[I;${tag.value.join(',')}]`;
    case 'longArray':
      return `[L;${tag.value.map((long) => `${long}L`).join(',')}]`;
    case 'compound': {
      const entries = [...tag.value].sort(([left], [right]) => compareStrings(left, right));
      return `{${entries.map(([key, value]) => `${printKey(key)}:${printSnbt(value)}`).join(',')}}`;
    }
  }
}

function printKey(key: string): string {
  return key !== '' && endOfBareWord(key, 0) === key.length ? key : quote(key);
}

function quote(text: string): string {
  return `"${text.replaceAll(/["\\]/g, '\\$&')}"`;
}
