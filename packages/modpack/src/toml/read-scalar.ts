import type { Scanner } from './scanner.js';
import { integer, type TomlValue } from './value.js';

const DATE =
  /(?:\d{4}-\d\d-\d\d[Tt ])?\d\d:\d\d:\d\d(?:\.\d+)?(?:[Zz]|[+-]\d\d:\d\d)?|\d{4}-\d\d-\d\d/y;
const WORD = /[\w.+-]+/y;
// Night Config hands numbers to Java, which also takes 007, .5, 5. and 1.5f.
const INTEGER = /^(?:[+-]?\d+|0x[\da-fA-F]+|0o[0-7]+|0b[01]+)$/;
const DOUBLE = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?[fFdD]?$/;
const MISPLACED_UNDERSCORE = /^_|__|_$/;

/** Reads a boolean, a number or a date. */
export function readScalar(scanner: Scanner): TomlValue {
  const date = scanner.match(DATE);
  if (date !== undefined) return { type: 'date', value: date };
  const start = scanner.offset;
  const word = scanner.match(WORD) ?? scanner.expected('a value');
  if (word === 'true' || word === 'false') return { type: 'boolean', value: word === 'true' };
  const number = MISPLACED_UNDERSCORE.test(word) ? undefined : toNumber(word.replaceAll('_', ''));
  if (number) return number;
  const hint = /^(true|false)$/i.test(word)
    ? `Write ${word.toLowerCase()}, in lower case.`
    : `If it is a text, put it in quotes: "${word}".`;
  return scanner.fail(`${word} is no TOML value.`, hint, start);
}

function toNumber(text: string): TomlValue | undefined {
  if (INTEGER.test(text)) return integer(BigInt.asIntN(64, BigInt(text)));
  if (/^[+-]?nan$/.test(text)) return { type: 'double', value: Number.NaN };
  if (/^[+-]?inf$/.test(text))
    return { type: 'double', value: Number(text.replace('inf', 'Infinity')) };
  if (/[.eE]/.test(text) && DOUBLE.test(text))
    return { type: 'double', value: Number.parseFloat(text) };
  return undefined;
}
