import { INT_MAX, INT_MIN } from '../java/arithmetic.js';
import { roundDecimalToFloat } from '../java/parse-float.js';
import type { NbtTag } from './tag.js';

const WHOLE = /^[+-]?(?:0|[1-9]\d{0,18})$/;
const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const NINE = 0x39;

const WORD_CHARACTERS = Uint8Array.from({ length: 128 }, (_, code) =>
  Number(/[\w.+-]/.test(String.fromCharCode(code))),
);

/** Where the bare word that starts at an offset ends. */
export function endOfBareWord(text: string, start: number): number {
  let end = start;
  while (end < text.length && WORD_CHARACTERS[text.charCodeAt(end)] === 1) end++;
  return end;
}

/** The first type that fits a bare word. What fits none, such as `01` or `128b`, is a string. */
export function typeBareWord(word: string): NbtTag {
  // Digits, signs and the point all come before the letters.
  const tag = word.charCodeAt(0) <= NINE ? typeNumber(word) : typeBoolean(word);
  return tag ?? { type: 'string', value: word };
}

function typeBoolean(word: string): NbtTag | undefined {
  const lowerCase = word.length <= 'false'.length ? word.toLowerCase() : word;
  if (lowerCase === 'true') return { type: 'byte', value: 1 };
  return lowerCase === 'false' ? { type: 'byte', value: 0 } : undefined;
}

function typeNumber(word: string): NbtTag | undefined {
  const last = word.length - 1;
  const digits = word.charCodeAt(last) > NINE ? word.slice(0, last) : word;
  switch (word[last]) {
    case 'b':
    case 'B':
      return typeWhole('byte', digits, -128, 127);
    case 's':
    case 'S':
      return typeWhole('short', digits, -32768, 32767);
    case 'l':
    case 'L':
      return typeLong(digits);
    case 'f':
    case 'F':
      return DECIMAL.test(digits)
        ? { type: 'float', value: roundDecimalToFloat(digits) }
        : undefined;
    case 'd':
    case 'D':
      return typeDouble(digits);
    default:
      return word.includes('.') ? typeDouble(word) : typeWhole('int', word, INT_MIN, INT_MAX);
  }
}

function typeWhole(
  type: 'byte' | 'short' | 'int',
  digits: string,
  min: number,
  max: number,
): NbtTag | undefined {
  const value = WHOLE.test(digits) ? Number(digits) : Number.NaN;
  return value >= min && value <= max ? { type, value: value | 0 } : undefined;
}

function typeLong(digits: string): NbtTag | undefined {
  if (!WHOLE.test(digits)) return undefined;
  const value = BigInt(digits);
  return BigInt.asIntN(64, value) === value ? { type: 'long', value } : undefined;
}

function typeDouble(digits: string): NbtTag | undefined {
  return DECIMAL.test(digits) ? { type: 'double', value: Number(digits) } : undefined;
}
