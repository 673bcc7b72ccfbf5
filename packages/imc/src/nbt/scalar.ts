import { nbt, parseJavaFloat, parseJavaInt, trimJava, type NbtTag } from '@modspec/core';

// Minecraft's pattern for the suffix is [d|D], so a vertical bar counts as one.
const NUMBER = /^([-+]?(?:\d+(?:\.\d+)?|\.\d+))([bsldf|]?)$/i;

/** A value without brackets. What fits no other type is a string. */
export function readScalar(text: string): NbtTag {
  const number = NUMBER.exec(text);
  if (number) return readNumber(number[1] ?? '', number[2] ?? '') ?? nbt.string(text);
  if (/^true$/iu.test(text)) return nbt.byte(1);
  if (/^false$/iu.test(text)) return nbt.byte(0);
  // "" is too short to lose its quotes.
  const isQuoted = text.length > 2 && text.startsWith('"') && text.endsWith('"');
  return nbt.string((isQuoted ? text.slice(1, -1) : text).replaceAll('\\"', '"'));
}

/** Brackets around nothing but digits, minus signs, commas, bars and white space. */
export function readArrayShape(text: string): NbtTag {
  const inside = text.slice(1, -1);
  const pieces = inside.split(',');
  while (pieces.at(-1) === '') pieces.pop();
  const value = (pieces.length < 2 ? [inside] : pieces).map((each) => parseJavaInt(trimJava(each)));
  return value.every((each) => each !== undefined) ? { type: 'intArray', value } : nbt.string(text);
}

function readNumber(digits: string, suffix: string): NbtTag | undefined {
  switch (suffix.toLowerCase()) {
    case 'b':
      return ifItFits(digits, nbt.byte);
    case 's':
      return ifItFits(digits, nbt.short);
    case 'l':
      return readLong(digits);
    case 'f':
      return nbt.float(parseJavaFloat(digits) ?? NaN);
    case '':
      return digits.includes('.') ? nbt.double(Number(digits)) : ifItFits(digits, nbt.int);
    default:
      return nbt.double(Number(digits));
  }
}

function ifItFits(digits: string, narrow: (value: number) => NbtTag): NbtTag | undefined {
  const value = parseJavaInt(digits);
  const tag = value === undefined ? undefined : narrow(value);
  return tag?.value === value ? tag : undefined;
}

function readLong(digits: string): NbtTag | undefined {
  // BigInt is slow on endless digits, so those are turned away first.
  if (digits.includes('.') || Math.abs(Number(digits)) > 2 ** 63) return undefined;
  const value = BigInt(digits);
  return BigInt.asIntN(64, value) === value ? nbt.long(value) : undefined;
}
